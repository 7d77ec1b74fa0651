import { channel } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import * as api from '@opentelemetry/api';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import {
  afterCommit,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  Rollback,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import { attachKnex, usingTrx } from 'aftercommit/knex';
import { transactionMiddleware } from 'aftercommit/express';
import { measureTransactions, traceTransactions } from 'aftercommit/otel';
import { attachPg } from 'aftercommit/pg';
import { memoryDatabase } from 'aftercommit/testing';
import express from 'express';
import knex from 'knex';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { startRelay } from '../../support/relay.ts';
import { call } from '../http/support/client.ts';
import { listen } from '../http/support/frameworks.ts';

const { url, directUrl, query } = await testDatabase();
await query('create table notes (id int, body text unique)');

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
const PG_OPTIONS = { requireParentSpan: true, ignoreConnectSpans: true };
const instrumentation = new PgInstrumentation(PG_OPTIONS);
// The instrumentation hooks pg as it is required.
const pg: typeof import('pg') = createRequire(import.meta.url)('pg');

const pool = new pg.Pool({ connectionString: url, max: 2 });
const db = knex({ client: 'pg', connection: url });
const database = attachPg(pool, { name: 'main', default: true, onCallbackError: () => {} });
const knexDatabase = attachKnex(db, { onCallbackError: () => {} });
traceTransactions(database);
traceTransactions(knexDatabase);
afterAll(() => Promise.all([pool.end(), db.destroy(), provider.shutdown()]));

const boom = new RangeError('boom');
const tracer = trace.getTracer('test');
const inSpan = (name, body) =>
  tracer.startActiveSpan(name, (span) => Promise.resolve(body()).finally(() => span.end()));
const spans = () => exporter.getFinishedSpans();
const named = (name) => spans().find((span) => span.name === name)!;
const labelOf = (span): string => span.attributes['db.query.text'] ?? span.name;
const childrenOf = (name) =>
  spans()
    .filter((span) => span.parentSpanContext?.spanId === named(name).spanContext().spanId)
    .map(labelOf);

beforeEach(async () => {
  await query('truncate notes');
  await db.raw('select 1');
  exporter.reset();
});

test('a transaction is one span, with its outcome and its counts', async () => {
  const body = async (tx) => {
    await pool.query('select 1');
    await transaction(() => pool.query('select 2'));
    await transaction(() => Promise.reject(boom)).catch(() => {});
    await afterCommit(() => {});
    return tx;
  };
  const tx = await transaction(body, { name: 'order' });
  const { attributes, status, events } = named('transaction order');
  expect(attributes).toEqual({
    'db.system.name': 'postgresql',
    'aftercommit.database': 'main',
    'aftercommit.transaction.id': tx.id,
    'aftercommit.outcome': 'committed',
    'aftercommit.attempts': 1,
    'aftercommit.statements': 2,
    'aftercommit.round_trips': 3,
    'aftercommit.database_time_ms': tx.stats.milliseconds,
    'aftercommit.savepoints': 2,
    'aftercommit.callbacks': 1,
    'aftercommit.failed_callbacks': 0,
  });
  expect(status.code).toBe(SpanStatusCode.UNSET);
  expect(events).toMatchObject([
    { name: 'savepoint rollback', attributes: { 'aftercommit.depth': 1, 'error.type': 'RangeError' } },
  ]);
});

describe.each([
  ['pg', database, (sql) => pool.query(sql)],
  ['knex', knexDatabase, (sql) => db.raw(sql)],
])('on %s', (_name, { transaction: open }, run) => {
  test("pg's spans lie beneath the transaction, or beneath the callback or span that sent them", async () => {
    await inSpan('request', () =>
      open(async () => {
        await Promise.all([
          run('select 1'),
          inSpan('service', () => run('select 2').then(() => afterCommit(() => run('select 4')))),
        ]);
        await beforeCommit(() => run('select 3'));
      }),
    );
    expect(childrenOf('request')).toEqual(['transaction']);
    expect(childrenOf('transaction').sort()).toEqual([
      'COMMIT',
      'afterCommit',
      'beforeCommit',
      'select 1',
      'service',
    ]);
    expect(['service', 'beforeCommit', 'afterCommit'].map(childrenOf)).toEqual([
      ['select 2'],
      ['select 3'],
      ['select 4'],
    ]);
  });

  test('transactions that wait for the pool keep their own spans', async () => {
    const numbers = Array.from({ length: 15 }, (_, index) => index);
    await Promise.all(
      numbers.map((n) =>
        open(() => Promise.all([run(`select ${n}`), run(`select -${n}`)]), { name: `${n}` }),
      ),
    );
    for (const n of numbers)
      expect(childrenOf(`transaction ${n}`)).toEqual([`select ${n}`, `select -${n}`, 'COMMIT']);
  });

  test("a rollback holds with the instrumentation's SQL comments on", async () => {
    instrumentation.setConfig({ ...PG_OPTIONS, addSqlCommenterCommentToQueries: true });
    onTestFinished(() => instrumentation.setConfig(PG_OPTIONS));
    await expect(
      open(() => run('insert into notes values (1)').then(() => Promise.reject(boom))),
    ).rejects.toBe(boom);
    await open(() => run('insert into notes values (2)'));
    expect(await query('select id from notes')).toEqual([{ id: 2 }]);
  });
});

test('all attempts are in one span, with an event for each retry', async () => {
  const conflict = "do $$ begin raise sqlstate '40001'; end $$";
  await transaction(({ attempt }) => pool.query(attempt < 3 ? conflict : 'select 1'), {
    retry: { attempts: 3 },
  });
  const { attributes, events } = named('transaction');
  expect(attributes).toMatchObject({
    'aftercommit.outcome': 'committed',
    'aftercommit.attempts': 3,
    'aftercommit.statements': 3,
  });
  expect(events).toMatchObject(
    [1, 2].map((attempt) => ({
      name: 'retry',
      attributes: { 'aftercommit.attempt': attempt, 'db.response.status_code': '40001' },
    })),
  );
});

test.each([
  [boom, 'RangeError'],
  ['text', '_OTHER'],
  [undefined, '_OTHER'],
  [Object.create(null), '_OTHER'],
])('a call that rejects (%#) is an error, and rejects with the same value', async (thrown, type) => {
  await expect(transaction(() => afterRollback(() => {}).then(() => Promise.reject(thrown)))).rejects.toBe(
    thrown,
  );
  expect(named('transaction')).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: { 'aftercommit.outcome': 'rolled back', 'error.type': type },
  });
  expect(childrenOf('transaction')).toEqual(['afterRollback']);
});

test('a rollback that was asked for is no error', async () => {
  await transaction(() => Promise.reject(new Rollback()), { catchRollback: true });
  expect(named('transaction')).toMatchObject({
    status: { code: SpanStatusCode.UNSET },
    attributes: { 'aftercommit.outcome': 'rolled back' },
  });
});

test('a call that is refused before its body has no attempt', async () => {
  await expect(transaction(() => {}, { signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
  expect(named('transaction').attributes).toMatchObject({
    'aftercommit.outcome': 'rolled back',
    'aftercommit.attempts': 0,
  });
});

test('an outcome that cannot be known says so', async () => {
  const relay = await startRelay(directUrl);
  const relayed = new pg.Pool({ connectionString: relay.url });
  onTestFinished(() => relayed.end().then(() => relay.close()));
  const remote = attachPg(relayed, { resolveTimeout: 50 });
  traceTransactions(remote);
  relay.arm(/^commit/i, { when: 'after', action: 'cut' });
  await expect(
    remote.transaction(() =>
      relayed.query('insert into notes values (1)').then(() => (relay.refusing = true)),
    ),
  ).rejects.toThrow();
  expect(named('transaction').attributes).toMatchObject({
    'aftercommit.outcome': 'unknown',
    'error.type': 'CommitUnknownError',
  });
});

test('a failed callback is an error in its own span, beneath a transaction that is none', async () => {
  const add = batchAfterCommit(() => Promise.reject(boom));
  await transaction(() => Promise.all([add(1), add(2)]));
  expect(named('afterCommit')).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: { 'aftercommit.items': 2, 'error.type': 'RangeError' },
  });
  expect(named('transaction')).toMatchObject({
    status: { code: SpanStatusCode.UNSET },
    attributes: { 'aftercommit.failed_callbacks': 1 },
  });
});

test('a callback outside a transaction lies beneath the active span', async () => {
  await inSpan('request', () => afterCommit(() => {}));
  expect(childrenOf('request')).toEqual(['afterCommit']);
});

test('an independent transaction, or one on another database, has a span and counts of its own', async () => {
  await transaction(async () => {
    await transaction(() => pool.query('select 1'), { independent: true, name: 'audit' });
    await knexDatabase.transaction(() => db.raw('select 1'), { name: 'other' });
  });
  expect(childrenOf('transaction')).toEqual(['transaction audit', 'transaction other']);
  const counts = ['transaction', 'transaction audit', 'transaction other'].map(
    (name) => named(name).attributes['aftercommit.statements'],
  );
  expect(counts).toEqual([0, 1, 1]);
});

test("knex's manual form has a span until its real end", async () => {
  const trx = await db.transaction();
  await usingTrx(trx, () => knexDatabase.transaction(() => afterCommit(() => {})));
  expect(spans()).toEqual([]);
  await trx.commit();
  expect(named('transaction').attributes).toMatchObject({
    'aftercommit.outcome': 'committed',
    'aftercommit.savepoints': 1,
  });
  expect(childrenOf('transaction')).toEqual(['afterCommit']);
});

describe('bound values', () => {
  const SECRET = 'hunter2';
  const recorded = (scope) =>
    JSON.stringify(
      spans()
        .filter((span) => span.instrumentationScope.name === scope)
        .map(({ name, attributes, events, status, links }) => ({ name, attributes, events, status, links })),
    );

  test.each<[string, () => unknown, string | undefined]>([
    ["PostgreSQL's message", () => db('notes').insert({ id: SECRET }), '22P02'],
    ["PostgreSQL's detail", () => db('notes').insert([{ body: SECRET }, { body: SECRET }]), '23505'],
    ['SQL text, which knex puts in its message', () => db.raw(`select '${SECRET}' from nowhere`), '42P01'],
    [
      'the cause of a RollbackOnlyError',
      () =>
        db('notes')
          .insert({ id: SECRET })
          .catch(() => {}),
      '22P02',
    ],
    [
      "an error's own fields",
      () => Promise.reject(Object.assign(new Error(SECRET), { name: SECRET, code: SECRET })),
      undefined,
    ],
  ])('in %s are not recorded', async (_name, fail, sqlState) => {
    const body = async () => {
      await afterRollback(fail, { key: SECRET });
      await knexDatabase.transaction(fail);
    };
    const error: any = await knexDatabase
      .transaction(body, { settings: { 'app.user': SECRET } })
      .catch((thrown) => thrown);
    expect(`${error.message} ${error.detail}`).toContain(SECRET);
    expect(named('transaction').attributes['db.response.status_code']).toBe(sqlState);
    expect(recorded('aftercommit')).toMatch(/afterRollback.*savepoint rollback/);
    expect(recorded('aftercommit')).not.toContain(SECRET);
  });

  test("of statements, settings and batches that succeed are in no span, pg's included", async () => {
    const add = knexDatabase.batchAfterCommit(() => {});
    await knexDatabase.transaction(
      () =>
        db('notes')
          .insert({ body: SECRET })
          .then(() => add(SECRET)),
      { settings: { 'app.user': SECRET } },
    );
    const all = recorded('aftercommit') + recorded(instrumentation.instrumentationName);
    expect(all).toContain('insert into');
    expect(all).not.toContain(SECRET);
  });

  test("that the server quotes do reach the status of pg's own span, as the docs warn", async () => {
    await expect(transaction(() => pool.query('select $1::int', [SECRET]))).rejects.toThrow();
    expect(recorded(instrumentation.instrumentationName)).toContain(SECRET);
  });
});

test('stopping lets spans under way finish, makes no more, and leaves no subscriber', async () => {
  const own = new InMemorySpanExporter();
  const tracerProvider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(own)] });
  const extra = new pg.Pool({ connectionString: url });
  onTestFinished(() => extra.end());
  const traced = attachPg(extra);
  const stop = traceTransactions(traced, { tracerProvider });
  expect(() => traceTransactions(traced)).toThrow(TransactionUsageError);
  await traced.transaction(async () => {
    stop();
    await traced.transaction(() => {}, { independent: true });
  });
  await traced.transaction(() => afterCommit(() => {}));
  expect(own.getFinishedSpans()).toMatchObject([
    { attributes: { 'aftercommit.outcome': 'committed', 'aftercommit.attempts': 1 } },
  ]);
  expect([spans(), channel('aftercommit:begin').hasSubscribers]).toEqual([[], false]);
});

test('bad input is a TypeError', () => {
  expect(() => traceTransactions(pool as never)).toThrow(/expected a Database/);
  expect(() => traceTransactions(database, { tracerProvider: {} as never })).toThrow(
    /"tracerProvider" must be/,
  );
});

test.each(['onStart', 'onEnd'])('a span processor that throws in %s changes no outcome', async (hook) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const memory = memoryDatabase();
  onTestFinished(() => (memory.detach(), warn.mockRestore()));
  const processor = Object.assign(new SimpleSpanProcessor(new InMemorySpanExporter()), {
    [hook]: () => JSON.parse('{'),
  });
  traceTransactions(memory, { tracerProvider: new NodeTracerProvider({ spanProcessors: [processor] }) });
  const log: string[] = [];
  const call = memory.transaction(async () => {
    await beforeCommit(() => log.push('before'));
    await afterCommit(() => log.push('after'));
    return 'done';
  });
  expect([await call, log]).toEqual(['done', ['before', 'after']]);
  expect(warn).toHaveBeenCalledTimes(3);
});

test("a request's span is named after its route, not its URL", async () => {
  const app = express()
    .use(transactionMiddleware())
    .all('/notes/:id', (_req, res) => void res.end());
  await call(`${await listen(app)}/notes/secret`);
  await expect
    .poll(() => spans().map(({ name }) => name))
    .toEqual([expect.stringMatching(/^transaction [A-Z]+ \/notes\/:id$/)]);
});

test('measureTransactions is refused, by version, only beside an API with no metrics', () => {
  const measure = () => measureTransactions(database)();
  if ('metrics' in api) expect(measure).not.toThrow();
  else expect(measure).toThrow('older than 1.3');
});
