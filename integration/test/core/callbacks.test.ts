import { AsyncLocalStorage } from 'node:async_hooks';
import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  batchBeforeCommit,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  NotInTransactionError,
  transaction,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import { boom, explode, forEachTarget, gate, ignore, rejection, tick } from './harness/index.ts';

const ENDINGS = [
  ['beforeCommit', beforeCommit, ignore],
  ['afterCommit', afterCommit, ignore],
  ['afterRollback', afterRollback, explode],
  ['afterCompletion', afterCompletion, ignore],
] as const;

forEachTarget(({ open, can }) => {
  describe.each(ENDINGS)('%s', (kind, add, end) => {
    const run = (body: () => Promise<unknown>) =>
      transaction(() => body().then(end)).catch((error) => expect(error).toBe(boom));

    test('callbacks run one at a time, in order of registration across levels, and the call waits', async () => {
      const { log } = await open();
      const slow = (name: string) => async () => {
        log.push(`${name} starts`);
        await tick();
        log.push(`${name} ends`);
      };
      await run(async () => {
        const resume = gate();
        const savepoint = transaction(async () => {
          void add(slow('1'));
          await resume.opened;
          await inTransaction(() => add(slow('3')));
        });
        void add(slow('2'));
        resume.open();
        await savepoint;
        void add(slow('4'));
      });
      expect(log).toEqual(['1', '2', '3', '4'].flatMap((name) => [`${name} starts`, `${name} ends`]));
    });

    test('prepend puts a callback in front of all before it, at any level', async () => {
      const { log, note } = await open();
      await run(async () => {
        await add(note('a'));
        await add(note('b'), { prepend: true });
        await transaction(() => add(note('c'), { prepend: true }));
        await add(note('d'));
      });
      expect(log).toEqual(['c', 'b', 'a', 'd']);
    });

    test('of those with one key only the first runs, in each transaction', async () => {
      const { log, note } = await open();
      const keys = ['k', '', 0, '0', Symbol('k'), {}, {}];
      const body = async () => {
        for (const [index, key] of keys.entries()) {
          await transaction(() => add(note(`${index}`), { key }));
          await add(note('again'), { key, prepend: true });
        }
      };
      await run(body);
      await run(body);
      expect(log.join('')).toBe('01234560123456');
    });

    test('one function registered twice with no key runs twice', async () => {
      const { log, note } = await open();
      const callback = note('ran');
      await run(() => add(callback).then(() => add(callback)));
      expect(log).toEqual(['ran', 'ran']);
    });

    test('a callback sees the AsyncLocalStorage values of the place that registered it', async () => {
      const { insert, log } = await open();
      const storage = new AsyncLocalStorage<string>();
      const look = () => tick().then(() => log.push(storage.getStore() ?? 'none'));
      await storage.run('opener', () =>
        run(async () => {
          await insert('a');
          await storage.run('first', () => add(look));
          await storage.run('second', () => transaction(() => add(look)));
          await add(look);
        }),
      );
      expect(log).toEqual(['first', 'second', 'opener']);
    });

    test('its promise is resolved already inside a transaction', async () => {
      const { log, note } = await open();
      await run(async () => {
        log.push(String(await Promise.race([add(note('ran')), Promise.resolve('pending')])));
      });
      expect(log).toEqual(['undefined', 'ran']);
    });

    if (kind !== 'beforeCommit') {
      test('it runs with the connection back in the pool, and no transaction open', async () => {
        const { insert, borrowed, committed } = await open();
        const seen: unknown[] = [];
        await run(async () => {
          await insert('body');
          await add(async () => {
            seen.push(borrowed(), isInTransaction(), currentTransaction());
            await insert('callback');
            seen.push((await committed()).includes('callback'));
          });
        });
        expect(seen).toEqual([0, false, undefined, true]);
      });
    }
  });

  test('the kinds run in the order beforeCommit, afterCommit or afterRollback, afterCompletion', async () => {
    const { log, note } = await open();
    const registerAll = async () => {
      await afterCompletion(note('completion'), { prepend: true });
      await afterRollback(note('rollback'), { key: 'shared' });
      await afterCommit(note('commit'), { key: 'shared' });
      await beforeCommit(note('before'), { key: 'shared' });
    };
    await transaction(registerAll);
    await rejection(transaction(() => registerAll().then(explode)));
    expect(log).toEqual(['before', 'commit', 'completion', 'rollback', 'completion']);
  });

  test.each([
    ['beforeCommit', beforeCommit],
    ['afterCommit', afterCommit],
  ])('the key of a %s whose work is undone goes to the next', async (_kind, add) => {
    const { log, note } = await open();
    await transaction(async () => {
      const resume = gate();
      const undone = transaction(() =>
        add(note('undone'), { key: 'k' }).then(() => resume.opened.then(explode)),
      );
      await add(note('kept'), { key: 'k' });
      resume.open();
      await rejection(undone);
      await add(note('third'), { key: 'k' });
    });
    expect(log).toEqual(['kept']);
  });

  test('the afterRollback of a savepoint runs in the scope of its parent, once the work is undone', async () => {
    const { insert, write, read, committed, log } = await open();
    await transaction(async (parent) => {
      await insert('parent');
      const savepoint = transaction(async () => {
        await afterRollback(async () => {
          expect(currentTransaction()).toBe(parent);
          expect(await read()).toEqual(['parent']);
          await write('repair');
        });
        await insert('undone').then(explode);
      });
      await rejection(savepoint);
      expect([await read(), await committed(), log]).toEqual([['parent', 'repair'], [], []]);
    });
    expect(log).toEqual(['repair committed']);
  });

  test('on a pool of one, a callback queries, opens a transaction and registers more, depth first', async () => {
    const { insert, write, committed, log, note } = await open();
    await transaction(async () => {
      await insert('a');
      await afterCommit(async () => {
        await write('b');
        await transaction(() => insert('c').then(() => afterCommit(() => transaction(() => write('d')))));
        await afterCommit(note('at once'));
      });
      await afterCommit(note('sibling'));
    });
    expect(log).toEqual(['b committed', 'd committed', 'at once', 'sibling']);
    expect(await committed()).toEqual(['a', 'b', 'c', 'd']);
  });

  if (can('manyWriters')) {
    test('the callbacks of an independent transaction do not see its caller', async () => {
      const { insert, committed } = await open({ poolSize: 2 });
      const call = transaction(async () => {
        await insert('outer');
        await transaction(() => afterCommit(() => insert(`open: ${isInTransaction()}`)), {
          independent: true,
        });
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual(['open: false']);
    });
  }

  describe('beforeCommit', () => {
    test('runs inside the outermost transaction, and its writes commit with it', async () => {
      const { insert, read, committed } = await open();
      const seen: unknown[] = [];
      const root = await transaction(async (tx) => {
        await transaction(() =>
          beforeCommit(async () => {
            await insert('hook');
            seen.push(currentTransaction(), await read(), await committed());
          }),
        );
        await insert('body');
        return tx;
      });
      expect(seen).toEqual([root, ['body', 'hook'], []]);
      expect(await committed()).toEqual(['body', 'hook']);
    });

    test('may register more callbacks, and use savepoints', async () => {
      const { write, writeAndThrow, log, note } = await open();
      await transaction(async () => {
        await beforeCommit(async () => {
          await beforeCommit(() => transaction(() => write('nested')));
          await afterCommit(note('after'));
          await rejection(transaction(() => beforeCommit(note('dropped')).then(() => writeAndThrow('x'))));
        });
        await beforeCommit(note('second'));
      });
      expect(log).toEqual(['x rolled back', 'second', 'after', 'nested committed']);
    });

    test('with a key does not run again when it registers itself', async () => {
      await open();
      const again = vi.fn((): Promise<void> => beforeCommit(again, { key: 'once' }));
      await transaction(() => beforeCommit(again, { key: 'once' }));
      expect(again).toHaveBeenCalledTimes(1);
    });

    test.each([
      ['throws', explode],
      ['rejects', () => tick().then(explode)],
    ])('that %s rolls everything back, and stops those behind it', async (_how, failure) => {
      const { write, committed, log, note } = await open();
      const call = transaction(async () => {
        await write('body');
        await beforeCommit(() => write('hook'));
        await beforeCommit(failure);
        await beforeCommit(note('not reached'));
      });
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual([]);
      expect(log).toEqual(['body rolled back', 'hook rolled back']);
    });

    test('outside a transaction rejects with the failure of its callback', async () => {
      await open();
      expect(await rejection(beforeCommit(explode, { withoutTx: 'execute' }))).toBe(boom);
    });
  });

  describe.each([
    ['batchAfterCommit', batchAfterCommit],
    ['batchBeforeCommit', batchBeforeCommit],
  ])('%s', (name, batch) => {
    test('the handler runs once, with the items whose work survived, in order', async () => {
      const { insert, committed } = await open();
      const calls: unknown[] = [];
      const add = batch(async (items) => calls.push([items, isInTransaction(), await committed()]));
      await transaction(async () => {
        await insert('a');
        await rejection(transaction(() => add('undone').then(explode)));
        const resume = gate();
        const savepoint = transaction(() => add(1).then(() => resume.opened.then(() => add([3]))));
        await add(2);
        resume.open();
        await savepoint;
        await inTransaction(() => add(undefined));
        await beforeCommit(() => add(2));
      });
      const after = name === 'batchAfterCommit';
      expect(calls).toEqual([[[1, 2, [3], undefined, 2], !after, after ? ['a'] : []]]);
    });

    test('the handler does not run when no item survives', async () => {
      await open();
      const handler = vi.fn();
      const add = batch(handler);
      await rejection(transaction(() => add(1).then(explode)));
      await transaction(() => rejection(transaction(() => add(2).then(explode))));
      expect(handler).not.toHaveBeenCalled();
    });

    test('concurrent transactions and separate batches keep their items apart', async () => {
      const { log } = await open();
      const handler = (items: string[]) => log.push(items.join());
      const [first, second] = [batch(handler), batch(handler)];
      const body = (id: string) => async () => {
        await first(`${id}1`);
        await second(`${id}x`);
        await tick();
        await first(`${id}2`);
      };
      await Promise.all([transaction(body('a')), transaction(body('b'))]);
      expect(log.toSorted()).toEqual(['a1,a2', 'ax', 'b1,b2', 'bx']);
    });

    test('outside a transaction it obeys withoutTx', async () => {
      await open();
      const handler = vi.fn();
      await batch(handler, { withoutTx: 'execute' })(1);
      await batch(handler, { withoutTx: 'ignore' })(2);
      expect(() => batch(handler, { withoutTx: 'throw' })(3)).toThrow(NotInTransactionError);
      expect(handler.mock.calls).toEqual([[[1]]]);
    });
  });

  test('a batchBeforeCommit handler that throws rolls everything back', async () => {
    const { insert, committed } = await open();
    expect(await rejection(transaction(() => insert('a').then(batchBeforeCommit(explode))))).toBe(boom);
    expect(await committed()).toEqual([]);
  });

  test('a batchBeforeCommit handler runs once when an earlier batch feeds it', async () => {
    const { log } = await open();
    const totals = batchBeforeCommit((items: string[]) => log.push(items.join()));
    const lines = batchBeforeCommit(() => totals('from lines'));
    await transaction(() => lines(1).then(() => totals('from body')));
    expect(log).toEqual(['from body,from lines']);
  });
});
