import {
  afterCommit,
  afterCompletion,
  afterRollback,
  beforeCommit,
  currentTransaction,
  inTransaction,
  NotInTransactionError,
  outsideTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection, tick, type Fixture } from './harness/index.ts';

const KINDS = ['beforeCommit', 'afterCommit', 'afterRollback', 'afterCompletion'] as const;
const TOP_LEVEL = { beforeCommit, afterCommit, afterRollback, afterCompletion };

type Kind = (typeof KINDS)[number];
type Place = (work: () => Promise<unknown>) => Promise<unknown>;

interface Situation {
  readonly name: string;
  /** Runs the work inside the outer transaction. */
  readonly place: Place;
  /** Whether the work ends with its own block. If not, it ends with the outer transaction. */
  readonly ownEnd?: 'committed' | 'rolled back';
  readonly where?: 'second connection' | 'second database';
}

const failing =
  (place: Place): Place =>
  (work) =>
    rejection(place(() => work().then(explode)));
const independent: Place = (work) => transaction(work, { independent: true });

forEachTarget(({ open, can }) => {
  let second: Fixture;
  const onSecond: Place = (work) => transaction(work, { database: second.database });

  const situations: Situation[] = [
    { name: 'in a transaction', place: (work) => work() },
    { name: 'in a joined block', place: inTransaction },
    { name: 'in a released savepoint', place: transaction },
    { name: 'below skipTransaction in a transaction', place: skipTransaction },
    { name: 'in a rolled-back savepoint', place: failing(transaction), ownEnd: 'rolled back' },
    {
      name: 'in a released child of a rolled-back savepoint',
      place: (work) => failing(transaction)(() => transaction(work)),
      ownEnd: 'rolled back',
    },
    { name: 'in an independent one', place: independent, ownEnd: 'committed', where: 'second connection' },
    {
      name: 'in a failed independent one',
      place: failing(independent),
      ownEnd: 'rolled back',
      where: 'second connection',
    },
    { name: 'on a second database', place: onSecond, ownEnd: 'committed', where: 'second database' },
    {
      name: 'in a failed one on a second database',
      place: failing(onSecond),
      ownEnd: 'rolled back',
      where: 'second database',
    },
  ];
  const possible = situations.filter(({ where }) => where !== 'second connection' || can('manyWriters'));

  describe.each(possible)('$name', ({ place, ownEnd, where }) => {
    describe.each(['committed', 'rolled back'] as const)('when the outer one is %s', (outerEnd) => {
      const end = ownEnd ?? outerEnd;
      const calls: Record<Kind, unknown[]> = {
        beforeCommit: end === 'committed' ? [{ given: [], visible: false }] : [],
        afterCommit: end === 'committed' ? [{ given: [], visible: true }] : [],
        afterRollback: end === 'rolled back' ? [{ given: [boom], visible: false }] : [],
        afterCompletion: [{ given: [end], visible: end === 'committed' }],
      };

      test('each callback, however it is registered, tells the truth about its row', async () => {
        const first = await open({ default: true, poolSize: where === 'second connection' ? 2 : 1 });
        if (where === 'second database') second = await open({ store: 1 });
        const { database, insert, committed } = where === 'second database' ? second : first;
        const seen = new Map<string, unknown[]>();
        let early = 0;

        await transaction(async () => {
          await first.insert('outer');
          await place(async () => {
            await insert('row');
            const ways = { 'top-level': TOP_LEVEL, database, tx: currentTransaction()! };
            for (const [way, callbacks] of Object.entries(ways)) {
              for (const kind of KINDS) {
                const entries: unknown[] = [];
                seen.set(`${way} ${kind}`, entries);
                await callbacks[kind](async (...given: unknown[]) => {
                  entries.push({ given, visible: (await committed()).includes('row') });
                });
              }
            }
          });
          early = [...seen.values()].flat().length;
          if (outerEnd === 'rolled back') throw boom;
        }).catch((error) => expect(error).toBe(boom));

        const expected = ['top-level', 'database', 'tx'].flatMap((way) =>
          KINDS.map((kind) => [`${way} ${kind}`, calls[kind]]),
        );
        expect([...seen]).toEqual(expected);
        expect(early).toBe(ownEnd ? [...seen.values()].flat().length : 0);
        expect((await committed()).includes('row')).toBe(end === 'committed');
        expect((await first.committed()).includes('outer')).toBe(outerEnd === 'committed');
      });
    });
  });

  const outside: [string, Place][] = [
    ['outside a transaction', (work) => work()],
    ['below outsideTransaction', (work) => transaction(() => outsideTransaction(work))],
    ['in afterCommit', (work) => transaction(() => afterCommit(work))],
  ];
  const DEFAULTS = {
    beforeCommit: 'warn',
    afterCommit: 'execute',
    afterRollback: 'throw',
    afterCompletion: 'throw',
  };

  describe.each(outside)('%s', (_name, place) => {
    test.each(KINDS)('%s obeys withoutTx, and has its default', async (kind) => {
      const { database } = await open();
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(ignore);
      onTestFinished(() => warn.mockRestore());

      const behaviour = async (add: (fn: () => unknown) => Promise<void>) => {
        let runs = 0;
        let added: Promise<void>;
        warn.mockClear();
        try {
          added = add(() => tick().then(() => runs++));
        } catch (error) {
          await tick();
          return error instanceof NotInTransactionError && runs === 0 ? 'throw' : error;
        }
        await added;
        return { '1 0': 'execute', '1 1': 'warn', '0 0': 'ignore' }[`${runs} ${warn.mock.calls.length}`];
      };
      const modes = ['execute', 'warn', 'throw', 'ignore', undefined] as const;
      const seen: unknown[] = [];
      await place(async () => {
        for (const callbacks of [TOP_LEVEL, database]) {
          for (const withoutTx of modes)
            seen.push(await behaviour((fn) => callbacks[kind](fn, { withoutTx })));
        }
      });
      const expected = modes.map((mode) => mode ?? DEFAULTS[kind]);
      expect(seen).toEqual([...expected, ...expected]);
    });
  });
});
