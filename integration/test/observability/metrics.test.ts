import { metrics } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { measureTransactions } from 'aftercommit/otel';
import { attachPg } from 'aftercommit/pg';
import { memoryDatabase } from 'aftercommit/testing';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { startRelay } from '../../support/relay.ts';

const { url, directUrl, query } = await testDatabase();
await query('create table notes (body text)');
const boom = new RangeError('secret');
const common = { 'db.system.name': 'postgresql', 'aftercommit.database': 'main' };

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function setUp(connectionString = url, options = {}) {
  const reader = new Reader();
  const meterProvider = new MeterProvider({ readers: [reader] });
  const pool = new pg.Pool({ connectionString, max: 1 }).on('error', () => {});
  onTestFinished(() => pool.end());
  const database = attachPg(pool, { name: 'main', onCallbackError: () => {}, ...options });
  const stop = measureTransactions(database, { meterProvider });
  onTestFinished(stop);
  const points = async (name): Promise<any[]> => {
    const { resourceMetrics } = await reader.collect();
    const all = resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    return all.find(({ descriptor }) => descriptor.name === `aftercommit.${name}`)?.dataPoints ?? [];
  };
  const counts = async (name) =>
    (await points(name)).map(({ attributes, value }) => [attributes, value.count ?? value]);
  return { pool, database, meterProvider, stop, points, counts };
}

test('durations are by outcome and name, in seconds, for outermost transactions of that database', async () => {
  const { pool, database, counts, points, stop } = setUp();
  const other = memoryDatabase();
  onTestFinished(other.detach);
  await other.transaction(() => {});
  const started = performance.now();
  await database.transaction(() => pool.query('select pg_sleep(0.02)'), { name: 'nap' });
  const elapsed = (performance.now() - started) / 1000;
  await database.transaction(() => database.transaction(() => Promise.reject(boom))).catch(() => {});
  stop();
  await database.transaction(() => {});

  expect(await counts('transaction.duration')).toEqual([
    [{ ...common, 'aftercommit.outcome': 'committed', 'aftercommit.transaction.name': 'nap' }, 1],
    [{ ...common, 'aftercommit.outcome': 'rolled back' }, 1],
  ]);
  const [{ value }] = await points('transaction.duration');
  expect(value.sum).toBeGreaterThanOrEqual(0.02);
  expect(value.sum).toBeLessThanOrEqual(elapsed);
});

test('an unknown outcome has a series of its own', async () => {
  const relay = await startRelay(directUrl);
  onTestFinished(() => relay.close());
  const { pool, database, counts } = setUp(relay.url);
  relay.arm(/^insert/, { when: 'after', action: 'cut' });
  await database.skipTransaction(() => pool.query("insert into notes values ('a')")).catch(() => {});
  expect(await counts('transaction.duration')).toEqual([
    [{ ...common, 'aftercommit.outcome': 'unknown' }, 1],
  ]);
});

test('it counts the open ones, and times the wait of one for the connection of another', async () => {
  const { pool, database, counts, points } = setUp();
  const mayEnd = Promise.withResolvers<void>();
  const holder = database.transaction(() => mayEnd.promise.then(() => pool.query('select pg_sleep(0.02)')));
  const waiter = database.transaction(() => mayEnd.promise.then(() => pool.query('select 1')));
  expect(await counts('transaction.open')).toEqual([[common, 2]]);
  mayEnd.resolve();
  await Promise.all([holder, waiter]);
  expect([await counts('transaction.open'), await counts('connection.wait_time')]).toEqual([
    [[common, 0]],
    [[common, 2]],
  ]);
  expect((await points('connection.wait_time'))[0].value.max).toBeGreaterThanOrEqual(0.02);
});

test('retries and failed callbacks are counted by cause, with no message', async () => {
  const { pool, database, counts } = setUp();
  await database.transaction(
    async (tx) => {
      if (tx.attempt < 3) await pool.query("do $$ begin raise 'secret' using errcode = '40001'; end $$");
      await tx.afterCommit(() => {});
      await tx.afterCommit(() => Promise.reject(boom));
    },
    { retry: { attempts: 3 } },
  );
  expect([await counts('transaction.retries'), await counts('callback.failures')]).toEqual([
    [[{ ...common, 'error.type': 'DatabaseError', 'db.response.status_code': '40001' }, 2]],
    [[{ ...common, 'aftercommit.callback.kind': 'afterCommit', 'error.type': 'RangeError' }, 1]],
  ]);
});

test('it uses the global provider, once for a database, and refuses bad input', async () => {
  const { database, meterProvider, stop, counts } = setUp();
  expect(() => measureTransactions(database)).toThrow('is measured already');
  expect(() => measureTransactions({} as never)).toThrow('expected a Database');
  expect(() => measureTransactions(database, { meterProvider: {} as never })).toThrow(
    'must be a MeterProvider',
  );
  stop();
  metrics.setGlobalMeterProvider(meterProvider);
  onTestFinished(() => metrics.disable());
  onTestFinished(measureTransactions(database));
  await database.transaction(() => {});
  expect(await counts('transaction.duration')).toHaveLength(1);
});
