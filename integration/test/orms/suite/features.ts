import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterCommit, skipTransaction, transaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { transactionalWorker } from 'aftercommit/graphile-worker';
import { traceTransactions } from 'aftercommit/otel';
import { createOutbox } from 'aftercommit/outbox';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { beginTestTransaction } from 'aftercommit/testing';
import express from 'express';
import { Logger, runMigrations } from 'graphile-worker';
import { PgBoss } from 'pg-boss';
import { expect, onTestFinished, test } from 'vitest';
import type { Handle } from '../host.ts';
import { boom, codesOf, failure, type Fixture } from './fixture.ts';

export function testFeatures(f: Fixture): void {
  const { committed, watch } = f;

  test("of 200 concurrent requests of five tenants, none sees another's rows", async () => {
    // A superuser is exempt from row-level security, and every server has this other role.
    await f.query(`
      alter table items enable row level security;
      create policy own on items using (tenant = current_setting('app.tenant'));
      grant all on items, items_id_seq to pg_monitor`);
    onTestFinished(async () => void (await f.query('alter table items disable row level security')));
    await f.query("insert into items (name, tenant) select 'of ' || n, n from generate_series(0, 4) n");

    const { root } = f.orm;
    const app = express();
    app.use(
      transactionMiddleware({
        settings: (req) => ({ role: 'pg_monitor', 'app.tenant': Number(req.query.tenant) }),
      }),
    );
    app.post('/:n', async (req, res) => {
      const { n } = req.params;
      const found = await Promise.all([0, 1, 2, 3, 4].map((tenant) => root.find(`of ${tenant}`)));
      await (Number(n) % 2 ? root.insert(n) : root.transaction(async (tx) => tx.insert(n)));
      await watch(n);
      if (Number(n) % 7 === 0) throw boom;
      res.json(found.filter(Boolean).map((item) => item.tenant));
    });
    app.use(rollbackOnError());
    app.use((_error: unknown, _req: unknown, res: express.Response, _next: unknown) =>
      res.status(500).json('failed'),
    );
    const server = app.listen(0, '127.0.0.1', 1024);
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());

    const numbers = Array.from({ length: 200 }, (_, n) => n);
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const post = async (n: number) => (await fetch(`${url}/${n}?tenant=${n % 5}`, { method: 'POST' })).json();
    expect(await Promise.all(numbers.map(post))).toEqual(
      numbers.map((n) => (n % 7 ? [`${n % 5}`] : 'failed')),
    );
    expect(
      await f.query("select name::int, tenant::int from items where name not like 'of%' order by 1"),
    ).toEqual(numbers.filter((n) => n % 7).map((n) => ({ name: n, tenant: n % 5 })));
    expect(f.log.toSorted()).toEqual(numbers.map((n) => `${n % 7 ? '+' : '-'}${n}`).toSorted());
  });

  test('jobs of the outbox and of the queue facades commit or vanish with the data', async () => {
    const connectionString = f.server.directUrl;
    const boss = new PgBoss({ connectionString, max: 2, supervise: false, schedule: false });
    await Promise.all([
      boss.start(),
      runMigrations({ connectionString, logger: new Logger(() => () => {}) }),
    ]);
    await boss.createQueue('mail');
    const delivered: string[] = [];
    const outbox = createOutbox({ boss });
    const deliver = outbox.define('deliver', async (name: string) => {
      delivered.push((await f.orm.root.find(name))?.name);
    });
    await outbox.start({ work: false });
    onTestFinished(() => outbox.stop().then(() => boss.stop({ graceful: false })));

    const place = (name: string) => async (tx: Handle) => {
      await tx.insert(name);
      await deliver(name);
      await transactionalBoss(boss).send('mail', { name });
      await transactionalWorker().addJob('mail', { name });
      if (name !== 'kept') throw boom;
    };
    await expect(f.orm.root.transaction(place('undone'))).rejects.toBe(boom);
    await f.orm.root.transaction(async (tx) => {
      await expect(tx.transaction(place('undone too'))).rejects.toBe(boom);
      await place('kept')(tx);
    });
    await outbox.deliverNow();
    expect(delivered).toEqual(['kept']);
    const kept = [{ data: { name: 'kept' } }];
    expect(await f.query("select data from pgboss.job where name = 'mail'")).toEqual(kept);
    expect(await f.query('select payload as data from graphile_worker._private_jobs')).toEqual(kept);
  });

  test('a test transaction takes in all of its work, and runs its callbacks', async () => {
    const { root, database, implicit, begin } = f.orm;
    const sandbox = await beginTestTransaction(database);
    try {
      await root.insert('a');
      await failure(root.insert('a'));
      await root.transaction(async (tx) => tx.insert('b').then(() => watch('b')));
      await failure(root.transaction(async (tx) => tx.insert('x').then(() => Promise.reject(boom))));
      await (implicit ? implicit('c') : root.insert('c'));
      const manual = await begin?.();
      await (manual?.tx ?? root).insert('d');
      await manual?.commit();
      expect([await root.names(), await committed(), f.log]).toEqual([['a', 'b', 'c', 'd'], [], ['+b']]);
    } finally {
      await sandbox.rollback();
    }
    expect(await root.names()).toEqual([]);
  });

  /** Meets a real serialization failure in the first attempt. */
  const conflicting = (attempts: number[]) => async (tx: Handle) => {
    attempts.push(attempts.length + 1);
    await tx.insert(`attempt ${attempts.length}`);
    if (attempts.length === 1) await f.query("update items set price = 2 where name = 'a'");
    await tx.raw("update items set price = 3 where name = 'a' returning id");
  };

  test('retry sees a conflict that the ORM has wrapped', async () => {
    const { root } = f.orm;
    await root.insert('a');
    const attempts: number[] = [];
    const options = { isolation: 'repeatable read', retry: { attempts: 3 } } as const;
    await transaction(() => root.transaction(conflicting(attempts)), options);
    expect([attempts, await committed()]).toEqual([
      [1, 2],
      ['a', 'attempt 2'],
    ]);
  });

  test("the database's retry and middleware apply to the ORM's own transaction", async () => {
    const { root, database } = await f.open(1, { retry: { attempts: 3 } });
    await root.insert('a');
    const [attempts, wrapped]: number[][] = [[], []];
    database.use((tx, next) => (wrapped.push(tx.attempt), next()));
    await root.transaction(conflicting(attempts), { isolation: 'repeatable read' });
    expect([attempts, wrapped, await committed()]).toEqual([
      [1, 2],
      [1, 2],
      ['a', 'attempt 2'],
    ]);
  });

  test('settings hold for the transaction, and no longer', async () => {
    const { root, database } = await f.open(1);
    const tenant = async (handle: Handle) =>
      (await handle.raw("select current_setting('app.tenant', true) as value"))[0].value;
    const settings = { 'app.tenant': "o'neil" };
    expect(await database.transaction(() => root.transaction(tenant), { settings })).toBe("o'neil");
    expect(await tenant(root)).toBeFalsy();
  });

  test('skipTransaction allows one statement, and a whole transaction of the ORM', async () => {
    const { root } = f.orm;
    await skipTransaction(async () => {
      await root.raw("insert into items (name) values ('a') returning id");
      expect(await committed()).toEqual(['a']);
      await watch('a');
      expect(codesOf(await failure(root.names()))).toContain('SECOND_STATEMENT');
    });
    await skipTransaction(() => root.transaction(async (tx) => tx.insert('b').then(() => tx.insert('c'))));
    await failure(
      skipTransaction(() => root.transaction(async (tx) => tx.insert('d').then(() => tx.insert('a')))),
    );
    expect([await committed(), f.log]).toEqual([['a', 'b', 'c'], ['+a']]);
  });

  test('its own transaction has a span, and its callbacks have theirs', async () => {
    const exporter = new InMemorySpanExporter();
    const tracerProvider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    onTestFinished(traceTransactions(f.orm.database, { tracerProvider }));
    await f.orm.root.transaction(async (tx) => {
      await tx.transaction(async (inner) => inner.insert('a'));
      await afterCommit(() => {});
    });
    expect(
      exporter
        .getFinishedSpans()
        .map(({ name }) => name)
        .toSorted(),
    ).toEqual(['afterCommit', 'transaction']);
  });
}
