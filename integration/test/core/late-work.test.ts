import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
  transactional,
  TransactionFinishedError,
} from 'aftercommit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  boom,
  explode,
  forEachTarget,
  gate,
  ignore,
  rejection,
  stayBehind,
  type Fixture,
} from './harness/index.ts';

type Later = ReturnType<typeof stayBehind>;
type Nest = (body: () => Promise<unknown>) => Promise<unknown>;

const NESTS: [string, Nest][] = [
  ['savepoint', transaction],
  ['joined block', inTransaction],
];

/** Ways for a scope to end for good, each with the words that its refusal uses. */
const ENDED: [string, 'committed' | 'rolled back', Nest][] = [
  ['a transaction that committed', 'committed', transaction],
  ['a transaction that rolled back', 'rolled back', (body) => transaction(() => body().then(explode))],
  ['a savepoint of one that committed', 'committed', (body) => transaction(() => transaction(body))],
  ['a joined block of one that committed', 'committed', (body) => transaction(() => inTransaction(body))],
  [
    'a released savepoint of one that rolled back',
    'rolled back',
    (body) => transaction(() => transaction(body).then(explode)),
  ],
  [
    'a rolled-back savepoint of one that committed',
    'rolled back',
    (body) => transaction(() => transaction(() => body().then(explode)).catch(ignore)),
  ],
  ['a skipTransaction', 'committed', skipTransaction],
];

forEachTarget(({ open }) => {
  describe.each(ENDED)('from %s', (_scope, outcome, run) => {
    async function late<T>(fixture: Fixture, work: () => T | PromiseLike<T>): Promise<T> {
      let later!: Later;
      await run(() => fixture.read().then(() => (later = stayBehind()))).catch(ignore);
      return later(work);
    }

    test('statements, blocks and services are refused, and never reach the pool', async () => {
      const fixture = await open();
      const body = vi.fn(() => fixture.insert('late'));
      const errors = await late(fixture, () =>
        Promise.all(
          [
            fixture.insert('late'),
            fixture.read(),
            fixture.database.query('select 1'),
            transaction(body),
            inTransaction(body),
            skipTransaction(body),
            transactional(async () => body())(),
          ].map(rejection),
        ),
      );
      for (const error of errors) {
        expect(error).toBeInstanceOf(TransactionFinishedError);
        expect(error.message).toMatch(new RegExp(`${outcome}.*afterCommit.*outsideTransaction`));
      }
      expect(body).not.toHaveBeenCalled();
      expect(await fixture.committed()).toEqual([]);
    });

    test('no transaction is in sight, and independent and outsideTransaction work', async () => {
      const fixture = await open();
      await late(fixture, async () => {
        expect([isInTransaction(), currentTransaction()]).toEqual([false, undefined]);
        await transaction(() => fixture.write('a'), { independent: true });
        await outsideTransaction(() => fixture.write('b'));
      });
      expect(await fixture.committed()).toEqual(['a', 'b']);
      expect(fixture.log).toEqual(['a committed', 'b committed']);
    });

    test('a callback follows the fate of its work at once', async () => {
      const fixture = await open();
      await late(fixture, async () => {
        await afterCommit(() => fixture.insert('committed'));
        await afterRollback((error) => error === boom && fixture.insert('rolled back'));
        await afterCompletion((ending) => fixture.log.push(ending));
      });
      expect(await fixture.committed()).toEqual([outcome]);
      expect(fixture.log).toEqual([outcome]);
    });

    test('a beforeCommit cannot write', async () => {
      const fixture = await open();
      const result = await late(fixture, () => beforeCommit(() => fixture.insert('a'))).catch((e) => e.code);
      expect(result).toBe(outcome === 'committed' ? 'TRANSACTION_FINISHED' : undefined);
      expect(await fixture.committed()).toEqual([]);
    });
  });

  describe.each(NESTS)('from a %s, while its parent is open', (_kind, nest) => {
    test.each(['committed', 'rolled back'])('work after a success is %s with the parent', async (outcome) => {
      const { write, committed, log } = await open();
      await transaction(async (tx) => {
        const later = (await nest(async () => stayBehind())) as Later;
        await later(async () => {
          expect(currentTransaction()).toBe(tx);
          await write('a');
          await transaction(() => write('b'));
        });
        expect([log, await committed()]).toEqual([[], []]);
        if (outcome === 'rolled back') throw boom;
      }).catch((error) => expect(error).toBe(boom));
      expect(await committed()).toEqual(outcome === 'committed' ? ['a', 'b'] : []);
      expect(log).toEqual([`a ${outcome}`, `b ${outcome}`]);
    });

    test('work after a failure is refused, and the parent goes on', async () => {
      const { insert, watch, committed, log } = await open();
      await transaction(async () => {
        let later!: Later;
        await rejection(nest(() => Promise.resolve((later = stayBehind())).then(explode)));
        await later(async () => {
          expect(isInTransaction()).toBe(false);
          expect(await rejection(insert('late'))).toBeInstanceOf(TransactionFinishedError);
          watch('late');
        });
        await insert('parent');
      });
      expect(await committed()).toEqual(['parent']);
      expect(log).toEqual(['late rolled back']);
    });
  });

  test.each(['directly', 'through a service'])(
    'when one branch of Promise.all throws, the other cannot write %s afterwards',
    async (how) => {
      const { insert, committed } = await open();
      const save = how === 'directly' ? insert : transactional(async (name: string) => insert(name));
      const resume = gate();
      let slow!: Promise<unknown>;
      const call = transaction(() => {
        slow = resume.opened.then(() => save('slow'));
        return Promise.all([slow, insert('fast').then(explode)]);
      });
      expect(await rejection(call)).toBe(boom);
      resume.open();
      expect(await rejection(slow)).toBeInstanceOf(TransactionFinishedError);
      expect(await committed()).toEqual([]);
    },
  );

  test('late work never joins the next transaction on the same connection', async () => {
    const { insert, committed } = await open();
    const later = await transaction(() => insert('first').then(stayBehind));
    await transaction(async () => {
      await insert('second');
      expect(await rejection(later(() => insert('late')))).toBeInstanceOf(TransactionFinishedError);
    });
    expect(await committed()).toEqual(['first', 'second']);
  });

  test('a statement that arrives while COMMIT is under way is refused, and a callback is kept', async () => {
    const { insert, watch, committed, log } = await open();
    let late!: Promise<unknown>;
    await transaction(async (tx) => {
      await insert('a');
      late = (async () => {
        while (tx.state === 'open') await Promise.resolve();
        log.push(tx.state);
        watch('a');
        return rejection(insert('late'));
      })();
    });
    expect(await late).toBeInstanceOf(TransactionFinishedError);
    expect(log).toEqual(['committing', 'a committed']);
    expect(await committed()).toEqual(['a']);
  });

  test.each(ENDED)('a timer that outlives %s keeps no callback alive', async (_scope, _outcome, run) => {
    const { read } = await open();
    const references: WeakRef<object>[] = [];
    const holding = () => {
      const large = Buffer.alloc(1 << 20);
      references.push(new WeakRef(large));
      return () => large.length;
    };
    await run(async () => {
      const timer = setTimeout(ignore, 600_000);
      onTestFinished(() => clearTimeout(timer));
      for (const add of [beforeCommit, afterCommit, afterRollback, afterCompletion]) await add(holding());
      await batchAfterCommit(ignore)(holding());
      await read();
    }).catch(ignore);
    const alive = () => {
      globalThis.gc!();
      return references.map((reference) => reference.deref() !== undefined);
    };
    await expect.poll(alive, { timeout: 5000 }).toEqual([false, false, false, false, false]);
  });
});
