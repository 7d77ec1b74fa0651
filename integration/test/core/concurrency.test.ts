import {
  AftercommitError,
  afterRollback,
  beforeCommit,
  currentTransaction,
  inTransaction,
  transaction,
  TransactionFinishedError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import {
  boom,
  explode,
  forEachTarget,
  gate,
  ignore,
  never,
  rejection,
  tick,
  type Fixture,
} from './harness/index.ts';

const range = (length: number) => Array.from({ length }, (_, index) => index);

forEachTarget(({ open }) => {
  test('statements under Promise.all run in the order of their calls', async () => {
    const { insert, read } = await open();
    const seen = await transaction(() => Promise.all([read(), insert('a'), read(), insert('b'), read()]));
    expect([seen[0], seen[2], seen[4]]).toEqual([[], ['a'], ['a', 'b']]);
  });

  test('20 transactions queued for one connection each keep their own fate', async () => {
    const { write, committed, log } = await open();
    await Promise.allSettled(
      range(20).map((index) =>
        transaction(async (tx) => {
          await write(`${index}`);
          if (index % 2 || currentTransaction() !== tx) throw boom;
        }),
      ),
    );
    const even = range(10).map((index) => `${index * 2}`);
    expect(await committed()).toEqual(even.toSorted());
    expect(log.toSorted()).toEqual(
      range(20)
        .map((index) => `${index} ${index % 2 ? 'rolled back' : 'committed'}`)
        .toSorted(),
    );
  });

  test.each(['a throw', 'failing SQL'])(
    'of five savepoints at once, while the parent writes, only the one that meets %s loses its rows',
    async (cause) => {
      const { insert, fail, committed } = await open();
      const results = await transaction(() =>
        Promise.allSettled([
          ...range(5).map((index) =>
            transaction(async () => {
              await insert(`${index}a`);
              await tick();
              await Promise.all([insert(`${index}b`), transaction(() => insert(`${index}c`))]);
              if (index === 2) await (cause === 'a throw' ? explode() : fail());
            }),
          ),
          insert('p1').then(() => inTransaction(() => insert('p2'))),
        ]),
      );
      expect(results.flatMap((result, index) => (result.status === 'rejected' ? index : []))).toEqual([2]);
      const kept = [0, 1, 3, 4].flatMap((index) => [`${index}a`, `${index}b`, `${index}c`]);
      expect(await committed()).toEqual([...kept, 'p1', 'p2']);
    },
  );

  test('a savepoint has the connection from its first statement, and not before', async () => {
    const { insert, read } = await open();
    await transaction(async () => {
      const [start, started, finish] = [gate(), gate(), gate()];
      const savepoint = transaction(async () => {
        await start.opened;
        started.open(await insert('savepoint').then(ignore));
        await finish.opened;
        expect(await read()).toEqual(['early', 'savepoint']);
        throw boom;
      });
      await insert('early');
      start.open();
      await started.opened;
      const waiting = insert('waiting');
      await tick();
      finish.open();
      expect(await rejection(savepoint)).toBe(boom);
      await waiting;
      expect(await read()).toEqual(['early', 'waiting']);
    });
  });

  describe('a block that returns waits for', () => {
    const underWay: [string, (fixture: Fixture) => Promise<unknown>][] = [
      ['a statement', (f) => f.write('a')],
      [
        'a chain of statements',
        (f) =>
          f
            .read()
            .then(f.read)
            .then(() => f.write('a')),
      ],
      [
        'a savepoint',
        (f) =>
          transaction(() =>
            tick()
              .then(tick)
              .then(() => f.write('a')),
          ),
      ],
      [
        'a joined block',
        (f) =>
          inTransaction(() =>
            tick()
              .then(tick)
              .then(() => f.write('a')),
          ),
      ],
    ];

    test.each(underWay)('%s under way, before it commits', async (_what, start) => {
      const fixture = await open();
      await transaction(() => void start(fixture));
      expect(await fixture.committed()).toEqual(['a']);
      expect(fixture.log).toEqual(['a committed']);
    });

    test.each(underWay)('%s under way, before it is released', async (_what, start) => {
      const fixture = await open();
      await transaction(async () => {
        await transaction(() => void start(fixture));
        expect(await fixture.read()).toEqual(['a']);
      });
    });

    test.each(underWay)('%s that a beforeCommit left under way', async (_what, start) => {
      const fixture = await open();
      await transaction(() => beforeCommit(() => void start(fixture)));
      expect(await fixture.committed()).toEqual(['a']);
    });
  });

  test.each([
    ['savepoint', transaction],
    ['joined block', inTransaction],
  ])('a block that throws does not wait for the body of a %s', async (_kind, nest) => {
    const { write, insert, committed, log } = await open();
    const [written, resume] = [gate(), gate()];
    let child!: Promise<unknown>;
    const call = transaction(async () => {
      child = nest(async () => {
        written.open(await write('a'));
        await resume.opened;
      });
      await written.opened;
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect(log).toEqual(['a rolled back']);
    await insert('the connection is free');
    resume.open();
    expect(await rejection(child)).toBeInstanceOf(TransactionFinishedError);
    expect(await committed()).toEqual(['the connection is free']);
    expect(log).toEqual(['a rolled back']);
  });

  test('a joined block that throws undoes its open savepoint, and the transaction goes on', async () => {
    const { write, committed, log } = await open();
    await transaction(async () => {
      const written = gate();
      const block = inTransaction(async () => {
        void transaction(() => write('a').then(written.open).then(never));
        await written.opened;
        throw boom;
      });
      expect(await rejection(block)).toBe(boom);
      await write('b');
    });
    expect(await committed()).toEqual(['b']);
    expect(log).toEqual(['a rolled back', 'b committed']);
  });

  test('Promise.all rejects with the first failure, not with the refusals behind it', async () => {
    const { insert, fail } = await open();
    const call = transaction(() => Promise.all([insert('a'), fail(), insert('b'), insert('c')]));
    const error = await rejection(call);
    expect(error).not.toBeInstanceOf(AftercommitError);
    expect(error.message).toContain('no_such_table');
  });

  test('the afterRollback of a savepoint has finished before the transaction commits', async () => {
    const { insert, committed } = await open();
    await transaction(() => {
      transaction(async () => {
        await afterRollback(() =>
          tick()
            .then(tick)
            .then(() => insert('repair')),
        );
        await insert('a').then(explode);
      }).catch(ignore);
    });
    expect(await committed()).toEqual(['repair']);
  });

  test('a transaction that fails waits for a callback that one of its savepoints is running', async () => {
    const { log, note } = await open();
    const [running, finish] = [gate(), gate()];
    const call = transaction(async () => {
      await afterRollback(note('outer'));
      transaction(async () => {
        await afterRollback(() => {
          running.open();
          return finish.opened.then(note('inner'));
        });
        throw boom;
      }).catch(ignore);
      await running.opened;
      void tick().then(tick).then(finish.open);
      throw boom;
    });
    await rejection(call);
    expect(log).toEqual(['inner', 'outer']);
  });
});
