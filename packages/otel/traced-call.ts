import type { Span } from '@opentelemetry/api';
import type { Transaction } from 'aftercommit';
import { endSpan } from './guarded-span.js';

export const spanName = (name: string | undefined): string =>
  name === undefined ? 'transaction' : `transaction ${name}`;

/** One outermost call: its span, and what has been counted over all its attempts. */
export class TracedCall {
  readonly span: Span;
  readonly attempts: Transaction[] = [];
  savepoints = 0;
  callbacks = 0;
  failedCallbacks = 0;

  constructor(span: Span) {
    this.span = span;
  }

  end(): void {
    const last = this.attempts.at(-1);
    const total = (field: keyof Transaction['stats']): number =>
      this.attempts.reduce((sum, { stats }) => sum + stats[field], 0);
    if (last) this.span.setAttribute('aftercommit.transaction.id', last.id);
    // A request only has its name once it has been routed.
    if (last?.name !== undefined) this.span.updateName(spanName(last.name));
    this.span.setAttributes({
      // A call that is refused before its body runs has changed nothing.
      'aftercommit.outcome': last?.state ?? 'rolled back',
      'aftercommit.attempts': this.attempts.length,
      'aftercommit.statements': total('statements'),
      'aftercommit.round_trips': total('roundTrips'),
      'aftercommit.database_time_ms': total('milliseconds'),
      'aftercommit.savepoints': this.savepoints,
      'aftercommit.callbacks': this.callbacks,
      'aftercommit.failed_callbacks': this.failedCallbacks,
    });
    endSpan(this.span);
  }
}
