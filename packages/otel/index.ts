import { checkOptions, attachmentOf, rules } from '#seam';
// As a whole, because a named import of `metrics` would keep this module from loading beside an API before 1.3.
import * as api from '@opentelemetry/api';
import { type Database, TransactionUsageError } from 'aftercommit';
import { recordMetrics } from './metrics.js';
import { SpanTracer } from './span-tracer.js';

/** The options of `traceTransactions`. */
export interface TraceOptions {
  /** Default: the global one, which may be registered later. */
  readonly tracerProvider?: api.TracerProvider | undefined;
}

const TRACE_RULES = {
  tracerProvider: {
    expected: 'a TracerProvider',
    test: (value: unknown) => typeof (value as Partial<api.TracerProvider> | null)?.getTracer === 'function',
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
  const source = (options?.tracerProvider ?? api.trace).getTracer('aftercommit');
  const tracer = new SpanTracer(database, attachment.driver.dialect, source);
  return attachment.addTracer(tracer);
}

/** The options of `measureTransactions`. */
export interface MeasureOptions {
  /** Default: the global one, which must be registered before the call. */
  readonly meterProvider?: api.MeterProvider | undefined;
}

const MEASURE_RULES = {
  meterProvider: {
    expected: 'a MeterProvider',
    test: (value: unknown) => typeof (value as Partial<api.MeterProvider> | null)?.getMeter === 'function',
  },
};

const measured = new WeakMap<Database, () => void>();

/**
 * Records OpenTelemetry metrics of `database`: the duration of transactions by outcome, how many are open, the wait
 * for a connection, retries and failed callbacks. Returns a function that stops it.
 *
 * @example
 * measureTransactions(attachKnex(db));
 */
export function measureTransactions(database: Database, options?: MeasureOptions): () => void {
  if (!rules.database.test(database)) {
    throw new TypeError(`measureTransactions: expected ${rules.database.expected}.`);
  }
  checkOptions('measureTransactions', options, MEASURE_RULES);
  const provider = options?.meterProvider ?? (api as Partial<typeof api>).metrics;
  if (!provider) {
    throw new TransactionUsageError(
      'measureTransactions: nothing is measured, because this @opentelemetry/api is older than 1.3, and has no ' +
        'metrics. Upgrade it to 1.3 or later.',
    );
  }
  if (measured.has(database)) {
    throw new TransactionUsageError(
      `Database "${database.name}" is measured already. Call the function that measureTransactions returned first.`,
    );
  }
  const stop = recordMetrics(
    database,
    attachmentOf(database).driver.dialect,
    provider.getMeter('aftercommit'),
  );
  measured.set(database, stop);
  return () => {
    stop();
    if (measured.get(database) === stop) measured.delete(database);
  };
}
