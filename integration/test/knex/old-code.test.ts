import { AsyncResource } from 'node:async_hooks';
import { scheduler } from 'node:timers/promises';
import {
  afterCommit,
  beforeCommit,
  inTransaction,
  outsideTransaction,
  transaction,
  TransactionDeadlockError,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { attachKnex, usingTrx } from 'aftercommit/knex';
import { withChanges } from 'aftercommit/objection';
import Bottleneck from 'bottleneck';
import fastq from 'fastq';
import { Model } from 'objection';
import { describe, expect, onTestFinished, test } from 'vitest';
import { boom, failureOf, itemsDatabase, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex, poolOf } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();

const add = (db, name) => db('items').insert({ name });
const undo = (work) =>
  expect(transaction(async () => (await work(), Promise.reject(boom)))).rejects.toBe(boom);
const undoOld = (db, work) =>
  expect(db.transaction(async (trx) => (await work(trx), Promise.reject(boom)))).rejects.toBe(boom);

function warnings(): string[] {
  const heard: string[] = [];
  const listener = (warning) =>
    warning.code === 'INDEPENDENT_MANUAL_TRANSACTION' && heard.push(warning.message);
  process.on('warning', listener);
  onTestFinished(() => void process.off('warning', listener));
  return heard;
}

const QUEUES = {
  bottleneck() {
    const limiter = new Bottleneck({ maxConcurrent: 1 });
    return (job) => limiter.schedule(job);
  },
  fastq() {
    const queue = fastq.promise((job: () => Promise<unknown>) => job(), 1);
    return (job) => queue.push(job);
  },
};

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  const open = (options = {}, size = 3) => attachedKnex(versions, directUrl, options, poolOf(size));
  const explicit = () => open({ existingTransactions: 'explicit' });

  test('the two options are checked, and a second attach may repeat them', () => {
    const db = plainKnex(versions, directUrl);
    expect(() => attachKnex(db, { existingTransactions: 'no' as never })).toThrow(/'ambient', 'explicit'/);
    expect(() => attachKnex(db, { manualTransactions: true as never })).toThrow(/'independent', 'nested'/);
    const options = { existingTransactions: 'explicit' } as const;
    expect(attachKnex(db, options)).toBe(attachKnex(db, options));
  });

  describe("existingTransactions: 'explicit'", () => {
    test('keeps db on the pool, in each form, while callbacks follow trx', async () => {
      const { db } = explicit();
      const fired: string[] = [];
      await undoOld(db, async (trx) => {
        watch(fired);
        await add(trx, 'undone');
        await add(db, 'builder');
        await add(db.withUserParams({}), 'clone');
        await db.batchInsert('items', [{ name: 'batch' }]);
        await db.transaction((other) => add(other, 'transaction'));
        await trx.transaction(() => add(db, 'in a savepoint'));
        const savepoint = await trx.transaction();
        await add(db, 'in a manual savepoint');
        await savepoint.rollback();
        expect(await db('items').where({ name: 'undone' }).stream().toArray()).toEqual([]);
      });
      expect(fired).toEqual(['afterRollback']);
      expect(await names()).toEqual([
        'batch',
        'builder',
        'clone',
        'in a manual savepoint',
        'in a savepoint',
        'transaction',
      ]);
    });

    test('lets db follow trx in our own blocks, usingTrx, middleware and beforeCommit', async () => {
      const { db, database } = explicit();
      database.use(async (_tx, next) => (await add(db, 'middleware'), next()));
      const run = db.transaction(async (trx) => {
        await inTransaction(() => add(db, 'joined'));
        await transaction(() => add(db, 'savepoint'));
        await usingTrx(trx, () => add(db, 'named'));
        await beforeCommit(async () => {
          await add(db, 'beforeCommit');
          expect(await trx('items')).toHaveLength(5);
          throw boom;
        });
      });
      await expect(run).rejects.toBe(boom);
      expect(await names()).toEqual([]);
    });

    test("keeps a model's write on the pool, where its events follow that write", async () => {
      const { db } = explicit();
      const heard: string[] = [];
      class Item extends withChanges(Model) {
        static tableName = 'items';
        static idColumn = 'name';
      }
      Item.knex(db);
      Item.changes.afterCommit(({ record }) => heard.push(record['name']));
      await undoOld(db, async (trx) => {
        await Item.query(trx).insert({ name: 'undone' } as never);
        await Item.query().insert({ name: 'kept' } as never);
      });
      expect([heard, await names()]).toEqual([['kept'], ['kept']]);
    });

    test('keeps db on the pool in an old transaction inside one of ours, and after its end', async () => {
      const { db } = explicit();
      let late;
      await undo(async () => {
        await db.transaction(async (trx) => {
          late = AsyncResource.bind(async () => add(db, 'late'));
          await add(trx, 'undone');
          await add(db, 'kept');
        });
        await add(db, 'undone too');
      });
      await late();
      expect(await names()).toEqual(['kept', 'late']);
    });
  });

  describe.each(Object.keys(QUEUES))('a queue that two requests share: %s', (name) => {
    async function share(db, bind) {
      const schedule = QUEUES[name]();
      const [started, queued, done] = [1, 2, 3].map(() => Promise.withResolvers<void>());
      const a = undoOld(db, async (trx) => {
        await schedule(bind(async () => (await add(trx, 'a'), started.resolve(), queued.promise)));
        await done.promise;
      });
      await started.promise;
      const b = schedule(bind(async () => add(db, 'b')));
      queued.resolve();
      await b.finally(done.resolve);
      await a;
      return names();
    }

    test("keeps the stranger's row with 'explicit'", async () => {
      expect(await share(explicit().db, (job) => job)).toEqual(['b']);
    });

    test('keeps it by default, once the jobs are bound', async () => {
      expect(await share(open().db, (job) => AsyncResource.bind(job))).toEqual(['b']);
    });
  });

  describe('manualTransactions', () => {
    const library = async (db, name) => {
      const trx = await db.transaction();
      await add(trx, name);
      await trx.commit();
    };

    test.each([
      [undefined, ['a', 'b', 'outside'], 1],
      ['independent', ['a', 'b', 'outside'], 0],
      ['nested', ['outside'], 0],
    ])('%s', async (manualTransactions, rows, warned) => {
      const { db } = open({ manualTransactions });
      const heard = warnings();
      await library(db, 'outside');
      expect(heard).toEqual([]);
      await undo(() => library(db, 'a').then(() => library(db, 'b')));
      expect(await names()).toEqual(rows);
      expect(heard).toEqual(Array(warned).fill(expect.stringContaining("manualTransactions: 'nested'")));
    });

    test("'independent' gives up on a row that its caller has locked, and has no limit outside", async () => {
      const { db } = open({ manualTransactions: 'independent', waitLimit: 100 });
      await add(db, 'a');
      await transaction(async () => {
        await db('items').update({ n: 1 });
        const trx = await db.transaction();
        await expect(trx('items').update({ n: 2 })).rejects.toMatchObject({ code: '55P03' });
        await trx.rollback();
      });
      const trx = await db.transaction();
      expect((await trx.raw('show lock_timeout')).rows).toEqual([{ lock_timeout: '0' }]);
      await trx.commit();
    });

    test("'nested' needs one connection, and db and callbacks follow the savepoint until its end", async () => {
      const { db } = open({ manualTransactions: 'nested' }, 1);
      const [inner, outer] = await transaction(async () => {
        const trx = await db.transaction();
        await add(trx, 'undone');
        await add(db, 'undone too');
        const fired = watch();
        await trx.rollback();
        await Promise.all([library(db, 'a'), library(db, 'b'), add(db, 'c')]);
        return [fired, watch()];
      });
      expect([inner, outer, await names()]).toEqual([['afterRollback'], ['afterCommit'], ['a', 'b', 'c']]);
    });
  });

  describe('after an end by hand', () => {
    describe.each(['commit', 'rollback'])('trx.%s()', (end) => {
      const kept = end === 'commit' ? ['a'] : [];

      /** The call resolves at the end by hand, so the rest of the callback is awaited apart. */
      async function whole(db, body) {
        let rest;
        await db.transaction((trx) => (rest = body(trx)));
        await rest;
      }

      test('the handlers of executionPromise, the callback and its caller go on in the order of knex', async () => {
        for (const db of [plainKnex(versions, directUrl), open().db]) {
          const order: string[] = [];
          await db.transaction(async (trx) => {
            void trx.executionPromise.then(() => order.push('handler'));
            await trx.raw('select 1');
            await trx[end]();
            order.push('callback');
          });
          expect([...order, 'caller']).toEqual(['handler', 'callback', 'caller']);
        }
      });

      test('db is on the pool again, and trx is refused', async () => {
        const { db } = open({}, 1);
        await whole(db, async (trx) => {
          await add(trx, 'a');
          await trx[end]();
          await add(db, 'log');
          await db.transaction((next) => add(next, 'next'));
          await expect(add(trx, 'late')).rejects.toBeInstanceOf(TransactionFinishedError);
        });
        expect(await names()).toEqual([...kept, 'log', 'next']);
      });

      test('db is in the transaction around a savepoint, and trx is refused', async () => {
        const { db } = open();
        await undo(async () => {
          await whole(db, async (trx) => {
            await add(trx, 'a');
            await trx[end]();
            await add(db, 'log');
            await expect(add(trx, 'late')).rejects.toBeInstanceOf(TransactionFinishedError);
          });
          expect(await db('items').orderBy('name').pluck('name')).toEqual([...kept, 'log']);
        });
        expect(await names()).toEqual([]);
      });

      test('db is on the pool again inside usingTrx', async () => {
        const { db } = open();
        const trx = await db.transaction();
        await usingTrx(trx, async () => (await add(db, 'a'), await trx[end](), add(db, 'log')));
        await expect(usingTrx(trx, () => add(db, 'late'))).rejects.toBeInstanceOf(TransactionFinishedError);
        expect(await names()).toEqual([...kept, 'log']);
      });
    });

    test('db runs after a rollback that nobody awaits, and after that of the outer trx', async () => {
      const { db } = open();
      const logs: PromiseLike<unknown>[] = [];
      await db.transaction((trx) => void (trx.rollback(), logs.push(add(db, 'a').then())));
      const inner = async (trx) => (await trx.rollback(), add(db, 'b'));
      await db.transaction((trx) => trx.transaction(() => (logs[1] = inner(trx))));
      await Promise.all(logs);
      expect(await names()).toEqual(['a', 'b']);
    });

    test('beforeCommit still writes in the transaction', async () => {
      const { db } = open();
      const run = db.transaction(async (trx) => {
        await beforeCommit(() => add(db, 'undone').then(() => Promise.reject(boom)));
        await trx.commit();
      });
      await expect(run).rejects.toBe(boom);
      expect(await names()).toEqual([]);
    });

    test('a straggler is still refused after a throw, and after a rollback from outside usingTrx', async () => {
      const { db } = open();
      const late: (() => Promise<unknown>)[] = [];
      const straggle = () => void late.push(AsyncResource.bind(async () => add(db, 'late')));
      await undoOld(db, (trx) => (trx.executionPromise.catch(() => {}), straggle()));
      const trx = await db.transaction();
      await usingTrx(trx, straggle);
      await trx.rollback();
      const started = await Model.startTransaction(db);
      await usingTrx(started, straggle);
      await started.rollback();
      for (const write of late) await expect(write()).rejects.toBeInstanceOf(TransactionFinishedError);
      expect([late.length, await names()]).toEqual([3, []]);
    });
  });

  describe('handlers of executionPromise', () => {
    test('use the pool, along the whole chain, after a commit and after a failure', async () => {
      const { db } = open({}, 1);
      let chain;
      await db.transaction(async (trx) => {
        chain = trx.executionPromise.then(() => add(db, 'a')).then(() => inTransaction(() => add(db, 'b')));
      });
      await chain;
      await undoOld(db, (trx) => {
        chain = trx.executionPromise.catch(() => add(db, 'c')).finally(() => add(db, 'd'));
      });
      await chain;
      expect(await names()).toEqual(['a', 'b', 'c', 'd']);
    });

    test('use the transaction around a savepoint', async () => {
      const { db } = open();
      await undo(async () => {
        let chain;
        await undoOld(db, (trx) => void (chain = trx.executionPromise.catch(() => add(db, 'log'))));
        await chain;
        expect(await db('items').pluck('name')).toEqual(['log']);
      });
      expect(await names()).toEqual([]);
    });
  });

  describe('sibling calls of trx.transaction', () => {
    test('run in the order of the calls, though the first is slow and the second fails', async () => {
      const { db } = open();
      const seen = await db.transaction((trx) =>
        Promise.all([
          trx.transaction(async (inner) => (await scheduler.yield(), await add(inner, 'a'), 'first')),
          failureOf(trx.transaction((inner) => add(inner, 'undone').then(() => Promise.reject(boom)))),
          trx.transaction((inner) => inner('items').pluck('name')),
        ]),
      );
      expect(seen).toEqual(['first', boom, ['a']]);
    });

    test('do not hang when the first awaits the second', async () => {
      const { db } = open({ waitLimit: 50 });
      const second = Promise.withResolvers<void>();
      await db.transaction((trx) =>
        Promise.all([
          trx.transaction((inner) => second.promise.then(() => add(inner, 'a'))),
          trx.transaction((inner) => add(inner, 'b')).then(second.resolve),
        ]),
      );
      expect(await names()).toEqual(['a', 'b']);
    });

    test('do not start once their trx has failed', async () => {
      const { db } = open();
      const gate = Promise.withResolvers<void>();
      let started = false;
      let siblings;
      await undoOld(db, async (trx) => {
        siblings = Promise.allSettled([
          trx.transaction(() => gate.promise),
          trx.transaction(async () => (started = true)),
        ]);
        await add(trx, 'undone');
      });
      gate.resolve();
      expect((await siblings).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
      expect(started).toBe(false);
    });
  });

  describe('the outer trx, while a manual savepoint is open', () => {
    const FORMS = {
      callback: (db, work) => db.transaction(work),
      manual: async (db, work) => {
        const trx = await db.transaction();
        await work(trx);
        await trx.commit();
      },
    };

    describe.each(Object.keys(FORMS))('in the %s form', (form) => {
      test('runs in the savepoint for the code that opened it, as on knex', async () => {
        const begin = async (trx) => await trx.transaction();
        const work = async (trx) => {
          for (const end of ['commit', 'rollback']) {
            const savepoint = await begin(trx);
            await add(savepoint, `${end} 1`);
            const deeper = await savepoint.transaction();
            await add(deeper, `${end} 2`);
            await add(trx, `${end} 3`);
            await deeper.rollback();
            await add(trx, `${end} 4`);
            await savepoint[end]();
            await add(trx, `${end} 5`);
          }
        };
        await FORMS[form](plainKnex(versions, directUrl), work);
        const expected = await names();
        await query('delete from items');
        await FORMS[form](open().db, work);
        expect([await names(), expected.length]).toEqual([expected, 4]);
      });

      test('waits in a branch beside it, whose write outlasts the rollback', async () => {
        const { db } = open();
        const [opened, sent] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
        const helper = async (trx) => {
          const savepoint = await trx.transaction();
          await add(savepoint, 'undone');
          opened.resolve();
          await sent.promise;
          await savepoint.rollback();
        };
        const branch = async (trx) => {
          await opened.promise;
          const write = add(trx, 'kept').then();
          sent.resolve();
          await write;
        };
        await FORMS[form](db, (trx) => Promise.all([helper(trx), branch(trx)]));
        expect(await names()).toEqual(['kept']);
      });
    });

    test('has callbacks that follow the savepoint too', async () => {
      const { db } = open();
      let sent = false;
      await db.transaction(async (trx) => {
        const savepoint = await trx.transaction();
        await add(trx, 'undone');
        await afterCommit(() => (sent = true));
        await savepoint.rollback();
      });
      expect([sent, await names()]).toEqual([false, []]);
    });

    test('leaves db on the pool in the manual form', async () => {
      const { db } = open();
      const trx = await db.transaction();
      const savepoint = await trx.transaction();
      await add(db, 'kept');
      await savepoint.commit();
      await trx.rollback();
      expect(await names()).toEqual(['kept']);
    });
  });

  test('each event names the connection, on the builder too', async () => {
    const { db } = open();
    const uids: unknown[] = [];
    const listen = (emitter) =>
      emitter
        .on('query', (data) => uids.push(data.__knexUid))
        .on('query-response', (_response, data) => uids.push(data.__knexUid))
        .on('query-error', (_error, data) => uids.push(data.__knexUid));
    await failureOf(listen(db).transaction((trx) => listen(add(trx, 'a')).then(() => listen(add(trx, 'a')))));
    expect(uids).toEqual(Array(10).fill(uids[0]));
    expect(uids[0]).toMatch(/^__knexUid/);
  });

  test.each(['callback', 'manual'])(
    "the stack of a failed COMMIT names the app's function: %s form",
    async (form) => {
      const { db } = open();
      const work = async (trx) => {
        await trx.raw('create temp table late (id int unique deferrable initially deferred)');
        await trx.raw('insert into late values (1), (1)');
      };
      async function placeOrder() {
        if (form === 'callback') return void (await db.transaction(work));
        const trx = await db.transaction();
        await work(trx);
        await trx.commit();
      }
      expect(await failureOf(placeOrder())).toMatchObject({
        code: '23505',
        stack: expect.stringContaining('placeOrder'),
      });
    },
  );

  test('a nested readOnly is refused in a writable transaction', async () => {
    await open().db.transaction(async (trx) => {
      const run = trx.transaction(async () => {}, { readOnly: true });
      await expect(run).rejects.toBeInstanceOf(TransactionUsageError);
    });
  });

  test('a write for each row of a stream is refused, and works when the stream is outside', async () => {
    await query("insert into items select 'row ' || i from generate_series(1, 1000) i");
    const copy = (db, rows) =>
      transaction(async () => {
        for await (const { name } of await rows()) if (name.endsWith('01')) await add(db, `copy of ${name}`);
      });
    const { db, database } = open({ waitLimit: 50 });
    const error = await failureOf(copy(db, () => db('items').stream()));
    expect(error).toBeInstanceOf(TransactionDeadlockError);
    expect(error.message).toMatch(/outsideTransaction/);
    database.detach();
    attachKnex(db);
    await copy(db, () => outsideTransaction(() => db('items').stream()));
    expect(await names()).toHaveLength(1009);
  });
});
