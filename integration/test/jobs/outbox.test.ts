import { AsyncLocalStorage } from 'node:async_hooks';
import {
  beforeCommit,
  createDatabase,
  currentTransaction,
  inTransaction,
  outsideTransaction,
  SecondStatementError,
  skipTransaction,
  transaction,
  TransactionDeadlockError,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { createOutbox, type OutboxOptions } from 'aftercommit/outbox';
import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { startRelay } from '../../support/relay.ts';
import { attach, HOSTS, late, NOT_JSON, startBoss, undo, undone, unique } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';

const { url, directUrl, query, boss, open, stored } = await outboxDatabase();
const elsewhere = await testDatabase();

async function started({ work = false, ...options }: Partial<OutboxOptions> & { work?: boolean } = {}) {
  const { outbox } = open(options);
  const seen: unknown[] = [];
  const send = outbox.define(unique(), (payload: unknown) => seen.push(payload));
  await outbox.start({ work });
  return { outbox, send, seen };
}

describe.each(HOSTS)('on %s with a pool of one', (host) => {
  test('the commit wakes the handler, which sees the data and the id that the enqueue resolved', async () => {
    const { order } = attach(host, url);
    const { outbox } = open();
    const delivery = Promise.withResolvers();
    const send = outbox.define('receipt', async (payload: { orderId: number }, { id, task, attempt }) => {
      delivery.resolve({ payload, id, task, attempt, rows: await query('select id from orders') });
    });
    await outbox.start();
    const id = await inTransaction(async () => {
      await order(1);
      return send({ orderId: 1 });
    });
    const rows = [{ id: 1 }];
    expect(await delivery.promise).toEqual({
      payload: { orderId: 1 },
      id,
      task: 'receipt',
      attempt: 1,
      rows,
    });
  });

  test('only the jobs of work that survives are stored', async () => {
    attach(host, url);
    const { send } = await started();
    const failing = (payload) => send(payload).then(() => Promise.reject(undo));
    await transaction(() => failing('rolled back')).catch(undone);
    await transaction(async () => {
      await send('a');
      await transaction(() => send('b'));
      await transaction(() => failing('savepoint')).catch(undone);
      await inTransaction(() => failing('joined')).catch(undone);
      await beforeCommit(() => send('c'));
      void send('d');
    });
    expect(await stored()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('a job is stored with the data or not at all, when COMMIT fails', async () => {
    const { database } = attach(host, url);
    const { send } = await started();
    const failing = transaction(async () => {
      await database.query('create temp table t (id int unique deferrable initially deferred)');
      await database.query('insert into t values (1), (1)');
      await send('lost');
    });
    await expect(failing).rejects.toMatchObject({ code: '23505' });
    expect(await stored()).toEqual([]);
  });

  test('data is not committed without its job', async () => {
    const { order } = attach(host, url);
    const { outbox } = open();
    const task = unique();
    const send = outbox.define(task, () => {});
    await outbox.start({ work: false });
    await boss.deleteQueue(`aftercommit/${task}`);
    await expect(transaction(() => order(1).then(() => send()))).rejects.toThrow('does not exist');
    expect(await query('select id from orders')).toEqual([]);
  });

  test('outside a transaction a job is stored at once', async () => {
    attach(host, url);
    const { outbox, send, seen } = await started();
    await send('stored');
    expect(await stored()).toEqual(['stored']);
    await outbox.start();
    await expect.poll(stored).toEqual([]);
    await send('wakes');
    await expect.poll(() => seen).toEqual(['stored', 'wakes']);
  });

  test.each(['commit', 'rollback'] as const)('a job that comes after the %s is refused', async (end) => {
    const { database } = attach(host, url);
    const { send } = await started();
    await expect(late(database, end, () => send('late'))).rejects.toThrow(TransactionFinishedError);
    expect(await stored()).toEqual([]);
  });

  test('below skipTransaction a job makes a real transaction, or is refused after the statement', async () => {
    const { order } = attach(host, url);
    const { send } = await started();
    await skipTransaction(() => send('first').then(() => order(1)));
    const second = skipTransaction(() => order(2).then(() => send('second')));
    await expect(second).rejects.toThrow(SecondStatementError);
    await skipTransaction(async () => {
      await send('third');
      await order(3);
      throw undo;
    }).catch(undone);
    expect(await stored()).toEqual(['first']);
    expect(await query('select id from orders order by id')).toEqual([{ id: 1 }, { id: 2 }]);
  });
});

test("a task's jobs take one INSERT, and the transaction sends no NOTIFY", async () => {
  const relay = await startRelay(directUrl, { record: true });
  onTestFinished(() => relay.close());
  attach('pg', relay.url);
  const { send, seen } = await started({ work: true });
  relay.reset();
  await transaction(async () => {
    for (let job = 0; job < 25; job++) await transaction(() => send(job));
  });
  expect(relay.statements.filter((sql) => /insert/i.test(sql))).toHaveLength(1);
  expect(relay.statements.filter((sql) => /notify/i.test(sql))).toEqual([]);
  await expect.poll(() => seen).toHaveLength(25);
});

test('the payload is fixed at the call, and any JSON value arrives as it was', async () => {
  attach('pg', url);
  const { send, seen } = await started({ work: true });
  const odd = [null, undefined, 0, '', [1], { text: "nul \0, half \ud83d, $1 ? ' \\" }];
  await transaction(async () => {
    const payload = { lines: [1] };
    const sent = send(payload);
    payload.lines.push(2);
    await sent;
    for (const value of odd) await send(value);
  });
  await expect.poll(() => seen).toHaveLength(odd.length + 1);
  expect(new Set(seen)).toEqual(new Set([{ lines: [1] }, ...odd]));
});

test.each([...NOT_JSON, ['a function', () => {}] as const])(
  '%s is refused at the call',
  async (_, payload) => {
    attach('pg', url);
    const { send } = await started();
    await transaction(async () => {
      await expect(send(payload)).rejects.toThrow(/payload cannot be stored as JSON/);
      await send('good');
    });
    expect(await stored()).toEqual(['good']);
  },
);

test('a transaction that commits after a later one has its job delivered too', async () => {
  const pool = new pg.Pool({ connectionString: url, max: 2 });
  onTestFinished(() => pool.end());
  const database = attachPg(pool);
  const { send, seen } = await started({ work: true });
  const [inserted, overtaken] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const hold = database.batchBeforeCommit(() => (inserted.resolve(), overtaken.promise));
  const earlier = transaction(() => send('earlier').then(hold));
  await inserted.promise;
  await transaction(() => send('later'));
  await expect.poll(() => seen).toEqual(['later']);
  overtaken.resolve();
  await earlier;
  await expect.poll(() => seen).toEqual(['later', 'earlier']);
});

describe('scopes', () => {
  test('a handler inherits nothing from the scope that started or woke its worker', async () => {
    const { order } = attach('pg', url);
    const user = new AsyncLocalStorage();
    const { outbox } = open();
    const inside = Promise.withResolvers();
    const send = outbox.define(unique(), () => {
      const scope = { tx: currentTransaction(), user: user.getStore() };
      inside.resolve(order(1).then(() => scope));
    });
    await user.run('starter', () => transaction(() => outbox.start()));
    await user.run('waker', () => transaction(() => send()));
    expect(await inside.promise).toEqual({ tx: undefined, user: undefined });
  });

  test('context carries a value from each enqueue to its handler', async () => {
    attach('pg', url);
    const user = new AsyncLocalStorage<string>();
    const { outbox } = open<string>({
      context: { capture: () => user.getStore(), restore: (name, run) => user.run(name, run) },
    });
    const seen = {};
    const send = outbox.define(unique(), (key: string) => (seen[key] = user.getStore() ?? 'nobody'));
    await outbox.start();
    await transaction(() => Promise.all([user.run('u1', send, 'a'), user.run('u2', send, 'b'), send('c')]));
    await expect.poll(() => seen).toEqual({ a: 'u1', b: 'u2', c: 'nobody' });
  });

  test('a value that one delivery enters reaches no other', async () => {
    attach('pg', url);
    const user = new AsyncLocalStorage<string>();
    const { outbox } = open<string>({
      context: { capture: () => user.getStore(), restore: (name, run) => (user.enterWith(name), run()) },
    });
    const seen = {};
    const send = outbox.define(unique(), (key: string) => (seen[key] = user.getStore() ?? 'nobody'));
    await outbox.start({ work: false });
    await user.run('u1', send, 'a');
    await send('b');
    await outbox.start();
    await expect.poll(() => Object.keys(seen)).toHaveLength(2);
    expect(seen).toEqual({ a: 'u1', b: 'nobody' });
  });

  test.each([
    ['never runs the handler', () => {}, 'did not run'],
    ['drops its promise', (_, run) => void run(), 'undo'],
  ])('a job does not count as done when restore %s', async (_, restore, error) => {
    attach('pg', url);
    const { outbox } = open({ context: { capture: () => 1, restore } });
    const send = outbox.define(unique(), () => Promise.reject(undo), { attempts: 1 });
    await outbox.start();
    await send();
    await expect.poll(() => outbox.deadLetters()).toMatchObject([{ error: expect.stringContaining(error) }]);
  });

  test('pg-boss may share the attached pool of one', async () => {
    const pool = new pg.Pool({ connectionString: url, max: 1 });
    onTestFinished(() => pool.end());
    attachPg(pool);
    const sharing = await startBoss({ db: { executeSql: (text, values) => pool.query(text, values) } });
    onTestFinished(() => sharing.stop({ graceful: false }));
    const { outbox } = open({ boss: sharing });
    const send = outbox.define(unique(), (id: number) => pool.query('insert into orders values ($1)', [id]));
    await outbox.start();
    await transaction(() => send(1).then(() => Promise.reject(undo))).catch(undone);
    await transaction(() => send(2).then(outbox.stats));
    await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
    expect(await query('select id from orders')).toEqual([{ id: 2 }]);
  });
});

describe('clear errors', () => {
  test('an undefined task', async () => {
    attach('pg', url);
    const { outbox } = open();
    outbox.define('known', () => {});
    await outbox.start({ work: false });
    const message = 'no task "unknown" is defined. Defined: "known"';
    await expect(outbox.enqueue('unknown', {})).rejects.toThrow(message);
    await expect(outbox.replay({ task: 'unknown' })).rejects.toThrow(message);
    await outbox.enqueue('known', 1);
    expect(await stored()).toEqual([1]);
  });

  test('a job before start', async () => {
    attach('pg', url);
    await expect(open().outbox.define(unique(), () => {})()).rejects.toThrow('outbox.start()');
  });

  test.each(HOSTS)('a start in the transaction that holds the only connection of %s', async (host) => {
    const { order } = attach(host, url);
    const { outbox } = open();
    const starting = transaction(() => order(1).then(() => outbox.start()));
    await expect(starting).rejects.toThrow(TransactionDeadlockError);
    await outbox.start();
  });

  test('a transaction on another database', async () => {
    const { database } = attach('pg', url, { name: 'main' });
    const other = attach('pg', elsewhere.url, { name: 'other' }).database;
    const { send } = await started({ database });
    const refused = other.transaction(() => send('refused'));
    await expect(refused).rejects.toThrow(/database "main" and the current transaction is on "other"/);
    await other.transaction(() => outsideTransaction(() => send('asked for')));
    await database.transaction(() => other.transaction(() => send('in both')));
    expect(await stored()).toEqual(['asked for', 'in both']);
  });

  test('a pg-boss on another database', async () => {
    attach('pg', elsewhere.url);
    await expect(open().outbox.start()).rejects.toThrow(`connected to "${elsewhere.name}"`);
  });

  test('a database that is not PostgreSQL', async () => {
    const connect = () => Promise.reject(undo);
    const database = createDatabase({ dialect: 'mysql', poolSize: 1, statement: () => ({}), connect });
    onTestFinished(database.detach);
    await expect(open().outbox.start()).rejects.toThrow('is mysql');
  });

  test('bad arguments', () => {
    const { outbox } = open();
    expect(() => createOutbox({} as never)).toThrow('"boss" is required');
    expect(() => createOutbox({ boss: {} as never })).toThrow('must be a PgBoss');
    expect(() => outbox.define("it's", () => {})).toThrow("a task's name");
    expect(() => outbox.define('a', 1 as never)).toThrow('handler must be a function');
    expect(() => outbox.define('a', () => {}, { attempts: 0 })).toThrow('"attempts"');
    expect(() => outbox.define('a', () => {}, { retryLimit: 1 } as never)).toThrow('unknown option');
    outbox.define('a', () => {});
    expect(() => outbox.define('a', () => {})).toThrow(TransactionUsageError);
  });
});
