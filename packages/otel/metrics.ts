import { performance } from 'node:perf_hooks';
import { channels, summarize } from '#seam';
import type { Attributes, Meter } from '@opentelemetry/api';
import type { CallbackEvent, ConnectEvent, Database, Transaction, TransactionEvent } from 'aftercommit';
import { describeFailure } from './failure.js';

/** In seconds. The SDK's own buckets are made for milliseconds. */
const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** Records the metrics of one database from the diagnostics channels, until the returned function is called. */
export function recordMetrics(database: Database, dialect: string, meter: Meter): () => void {
  const seconds = { unit: 's', advice: { explicitBucketBoundaries: BUCKETS } };
  const duration = meter.createHistogram('aftercommit.transaction.duration', {
    description: 'From the start of an attempt to its outcome, without the callbacks that follow',
    ...seconds,
  });
  const wait = meter.createHistogram('aftercommit.connection.wait_time', {
    description: 'How long a transaction waited for a connection from the pool',
    ...seconds,
  });
  const open = meter.createObservableUpDownCounter('aftercommit.transaction.open', {
    description: 'Transactions that have begun and have no outcome yet',
    unit: '{transaction}',
  });
  const retries = meter.createCounter('aftercommit.transaction.retries', {
    description: 'Attempts that were rolled back to be run again',
    unit: '{attempt}',
  });
  const failures = meter.createCounter('aftercommit.callback.failures', {
    description: 'Callbacks that threw',
    unit: '{callback}',
  });

  const common: Attributes = { 'db.system.name': dialect, 'aftercommit.database': database.name };
  const named = ({ name }: Transaction): Attributes =>
    name === undefined ? common : { ...common, 'aftercommit.transaction.name': name };
  /** It has no savepoint, nor a transaction that began before the measuring did. */
  const started = new WeakMap<Transaction, number>();

  function onEnd({ transaction }: TransactionEvent): void {
    const start = started.get(transaction);
    if (start === undefined) return;
    const attributes = { ...named(transaction), 'aftercommit.outcome': transaction.state };
    duration.record((performance.now() - start) / 1000, attributes);
  }

  const stops = [
    listen(database, 'begin', ({ transaction }: TransactionEvent) =>
      started.set(transaction, performance.now()),
    ),
    listen(database, 'commit', onEnd),
    listen(database, 'rollback', onEnd),
    listen(database, 'unknown', onEnd),
    listen(database, 'retry', ({ transaction, error }: TransactionEvent) =>
      retries.add(1, { ...named(transaction), ...describeFailure(error) }),
    ),
    listen(database, 'connect', ({ milliseconds, failed, error }: ConnectEvent) =>
      wait.record(milliseconds / 1000, failed ? { ...common, ...describeFailure(error) } : common),
    ),
    listen(database, 'callback', ({ failed, kind, error }: CallbackEvent) => {
      if (failed)
        failures.add(1, { ...common, 'aftercommit.callback.kind': kind, ...describeFailure(error) });
    }),
  ];
  const observe: Parameters<typeof open.addCallback>[0] = (result) =>
    result.observe(database.openTransactions().length, common);
  open.addCallback(observe);

  return () => {
    for (const stop of stops) stop();
    open.removeCallback(observe);
  };
}

/** Hears the events of `database` on one channel, which would turn a throw into an uncaught exception. */
function listen<Event extends Partial<Pick<CallbackEvent, 'transaction' | 'database'>>>(
  database: Database,
  name: keyof typeof channels,
  record: (event: Event) => unknown,
): () => void {
  const listener = (message: unknown): void => {
    const event = message as Event;
    if ((event.database ?? event.transaction?.database) !== database) return;
    try {
      record(event);
    } catch (error) {
      process.emitWarning(
        `A measurement was lost, because the meter threw: ${summarize(error)}`,
        'AftercommitWarning',
      );
    }
  };
  channels[name].subscribe(listener);
  return () => void channels[name].unsubscribe(listener);
}
