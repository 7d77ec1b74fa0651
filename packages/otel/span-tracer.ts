import { AsyncLocalStorage } from 'node:async_hooks';
import { channels, type Tracer } from '#seam';
import { type Attributes, context, type Tracer as SpanSource, trace } from '@opentelemetry/api';
import type { CallbackInfo, Database, TransactionEvent, TransactionStats } from 'aftercommit';
import { describeFailure, markFailed } from './failure.js';
import { endSpan, startSpan } from './guarded-span.js';
import { spanName, TracedCall } from './traced-call.js';

const CHANNELS = ['begin', 'savepoint', 'rollback', 'retry'] as const;

/** Makes the spans of one database. It listens to the channels only while a call is under way. */
export class SpanTracer implements Tracer {
  readonly #database: Database;
  readonly #source: SpanSource;
  readonly #attributes: Attributes;
  /** Every block of an attempt has the same `stats`. */
  readonly #calls = new WeakMap<TransactionStats, TracedCall>();
  #running = 0;

  static readonly #current = new AsyncLocalStorage<{ tracer: SpanTracer; call: TracedCall }>();

  constructor(database: Database, dialect: string, source: SpanSource) {
    this.#database = database;
    this.#source = source;
    this.#attributes = { 'db.system.name': dialect, 'aftercommit.database': database.name };
  }

  async transaction<T>(name: string | undefined, run: () => Promise<T>): Promise<T> {
    const span = startSpan(this.#source, spanName(name), this.#attributes, context.active());
    const call = new TracedCall(span);
    if (this.#running++ === 0) for (const each of CHANNELS) channels[each].subscribe(this.#onEvent);
    try {
      return await context.with(trace.setSpan(context.active(), span), () =>
        SpanTracer.#current.run({ tracer: this, call }, run),
      );
    } catch (error) {
      markFailed(span, error);
      throw error;
    } finally {
      if (--this.#running === 0) for (const each of CHANNELS) channels[each].unsubscribe(this.#onEvent);
      call.end();
    }
  }

  async callback({ kind, items, transaction }: CallbackInfo, run: () => Promise<unknown>): Promise<unknown> {
    const call = transaction && this.#calls.get(transaction.stats);
    const parent = call ? trace.setSpan(context.active(), call.span) : context.active();
    const attributes = { ...this.#attributes, ...(items && { 'aftercommit.items': items.length }) };
    const span = startSpan(this.#source, kind, attributes, parent);
    if (call) call.callbacks++;
    try {
      return await context.with(trace.setSpan(parent, span), run);
    } catch (error) {
      if (call) call.failedCallbacks++;
      markFailed(span, error);
      throw error;
    } finally {
      endSpan(span);
    }
  }

  readonly #onEvent = (message: unknown, channel: string | symbol): void => {
    const { transaction, error } = message as TransactionEvent;
    if (transaction.database !== this.#database) return;
    if (channel === channels.begin.name) {
      const current = SpanTracer.#current.getStore();
      // Once tracing has stopped, a transaction that begins within a traced one has no call of its own.
      if (current?.tracer !== this || current.call.attempts.length + 1 !== transaction.attempt) return;
      current.call.attempts.push(transaction);
      this.#calls.set(transaction.stats, current.call);
      return;
    }
    const call = this.#calls.get(transaction.stats);
    if (!call) return;
    if (channel === channels.savepoint.name) call.savepoints++;
    else if (channel === channels.retry.name) {
      call.span.addEvent('retry', { 'aftercommit.attempt': transaction.attempt, ...describeFailure(error) });
    } else if (transaction.depth > 0) {
      call.span.addEvent('savepoint rollback', {
        'aftercommit.depth': transaction.depth,
        ...describeFailure(error),
      });
    }
  };
}
