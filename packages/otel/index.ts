import { checkOptions, attachmentOf, rules } from '#seam';
import { trace, type TracerProvider } from '@opentelemetry/api';
import { type Database, TransactionUsageError } from 'aftercommit';
import { SpanTracer } from './span-tracer.js';

export interface TraceOptions {
  /** Default: the global one, which may be registered later. */
  readonly tracerProvider?: TracerProvider | undefined;
}

const TRACE_RULES = {
  tracerProvider: {
    expected: 'a TracerProvider',
    test: (value: unknown) => typeof (value as Partial<TracerProvider> | null)?.getTracer === 'function',
  },
};

/**
 * Makes an OpenTelemetry span for each transaction of `database` and for each callback, and returns a function
 * that stops it. The spans hold no SQL, no bound value and no error message.
 *
 * @example
 * traceTransactions(attachKnex(db));
 */
export function traceTransactions(database: Database, options?: TraceOptions): () => void {
  if (!rules.database.test(database)) {
    throw new TypeError(`traceTransactions: expected ${rules.database.expected}.`);
  }
  checkOptions('traceTransactions', options, TRACE_RULES);
  const attachment = attachmentOf(database);
  if (attachment.tracers.some((each) => each instanceof SpanTracer)) {
    throw new TransactionUsageError(
      `Database "${database.name}" is traced already. Call the function that traceTransactions returned first.`,
    );
  }
  const source = (options?.tracerProvider ?? trace).getTracer('aftercommit');
  const tracer = new SpanTracer(database, attachment.driver.dialect, source);
  return attachment.addTracer(tracer);
}
