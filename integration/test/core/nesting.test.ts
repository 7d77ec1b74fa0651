import {
  afterCommit,
  AftercommitError,
  batchAfterCommit,
  beforeCommit,
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection, type Fixture } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  describe('a savepoint', () => {
    test.each(['a throw', 'failing SQL'])('undoes only its own writes after %s', async (cause) => {
      const { insert, fail, committed } = await open();
      await transaction(async () => {
        await insert('before');
        await rejection(transaction(() => insert('inside').then(cause === 'a throw' ? explode : fail)));
        await insert('after');
      });
      expect(await committed()).toEqual(['after', 'before']);
    });

    test('may hold the first statement of the transaction, and fail with it', async () => {
      const { insert, fail, committed } = await open();
      await transaction(async () => {
        await rejection(transaction(() => transaction(fail)));
        await insert('a');
      });
      expect(await committed()).toEqual(['a']);
    });

    test('that sent nothing leaves the work of an earlier sibling alone', async () => {
      const { insert, committed } = await open();
      await transaction(async () => {
        await transaction(() => insert('a'));
        await rejection(transaction(explode));
        await rejection(transaction(() => transaction(ignore).then(explode)));
      });
      expect(await committed()).toEqual(['a']);
    });

    test('takes its released children with it', async () => {
      const { write, committed, log } = await open();
      await transaction(async () => {
        await write('outer');
        await transaction(() => write('a'));
        await rejection(transaction(() => transaction(() => write('child of b')).then(explode)));
      });
      expect(await committed()).toEqual(['a', 'outer']);
      expect(log).toEqual(['child of b rolled back', 'outer committed', 'a committed']);
    });

    test('that was released is undone with the outer transaction', async () => {
      const { write, committed, log } = await open();
      await rejection(transaction(() => transaction(() => write('a')).then(explode)));
      expect(await committed()).toEqual([]);
      expect(log).toEqual(['a rolled back']);
    });

    test('can fail 200 times in a row', async () => {
      const { insert, committed } = await open();
      await transaction(async () => {
        await insert('a');
        for (let count = 0; count < 200; count++) await rejection(transaction(() => insert('a')));
        await insert('b');
      });
      expect(await committed()).toEqual(['a', 'b']);
    });
  });

  describe('a joined block that throws, when its caller catches that', () => {
    const goesOn: [string, (fixture: Fixture) => unknown, string[]][] = [
      ['did nothing', ignore, []],
      ['sent no statement but registered callbacks', (f) => f.watch('j'), ['j rolled back']],
      ['only read', (f) => f.read(), []],
      ['only read, in blocks of its own', (f) => inTransaction(() => transaction(f.read)), []],
      [
        'wrote only in a savepoint that is undone',
        (f) => rejection(transaction(() => f.writeAndThrow('j'))),
        ['j rolled back'],
      ],
    ];
    test.each(goesOn)('lets the transaction go on if it %s', async (_what, work, entries) => {
      const fixture = await open();
      await transaction(async () => {
        await fixture.insert('before');
        const block = inTransaction(() => Promise.resolve(work(fixture)).then(explode));
        expect(await rejection(block)).toBe(boom);
        expect(fixture.log).toEqual(entries);
        await fixture.insert('after');
      });
      expect(await fixture.committed()).toEqual(['after', 'before']);
      expect(fixture.log).toEqual(entries);
    });

    const failures: [string, (fixture: Fixture) => Promise<unknown>][] = [
      ['wrote', (f) => f.insert('j')],
      ['wrote, then read', (f) => f.insert('j').then(f.read)],
      ['wrote in a joined block', (f) => inTransaction(() => f.insert('j'))],
      ['wrote in a released savepoint', (f) => transaction(() => f.insert('j'))],
      ['wrote below skipTransaction', (f) => skipTransaction(() => f.insert('j'))],
      ['wrote with database.query', (f) => f.database.query(`insert into items (name) values ('j')`)],
      ['read and registered afterCommit', (f) => f.read().then(() => afterCommit(f.note('lie')))],
      ['read and registered beforeCommit', (f) => f.read().then(() => beforeCommit(f.note('lie')))],
      ['read and added to a batch', (f) => f.read().then(() => batchAfterCommit(f.note('lie'))(1))],
    ];
    test.each(failures)('ends in RollbackOnlyError if it %s', async (_what, work) => {
      const fixture = await open();
      const call = transaction(async () => {
        await fixture.write('outer');
        await rejection(inTransaction(() => work(fixture).then(explode)));
      });
      const error = await rejection(call);
      expect(error).toBeInstanceOf(RollbackOnlyError);
      expect(error.cause).toBe(boom);
      expect(await fixture.committed()).toEqual([]);
      expect(fixture.log).toEqual(['outer rolled back']);
    });

    test('fails only the nearest savepoint, and has its afterRollback when that is undone', async () => {
      const { write, writeAndThrow, committed, log } = await open();
      await transaction(async () => {
        const savepoint = transaction(async () => {
          await rejection(inTransaction(() => writeAndThrow('joined')));
          expect(log).toEqual([]);
        });
        expect(await rejection(savepoint)).toBeInstanceOf(RollbackOnlyError);
        await write('outer');
      });
      expect(await committed()).toEqual(['outer']);
      expect(log).toEqual(['joined rolled back', 'outer committed']);
    });

    if (can('postgres')) {
      const afterCaughtThrow = (sql: () => Promise<unknown>) =>
        transaction(() => rejection(inTransaction(() => sql().then(explode))));

      test.each(['show server_version', 'with one as (select 1) select * from one'])(
        'counts "%s" as a read',
        async (text) => {
          const { sql } = await open();
          expect(await afterCaughtThrow(() => sql(text))).toBe(boom);
        },
      );

      test.each([
        `with added as (insert into items values ('a') returning name) select * from added`,
        `insert into items values ('a'); select 1`,
        `do $$ begin insert into items values ('a'); end $$`,
        `explain analyze insert into items values ('a')`,
        `create table copied as select 1`,
        `notify somebody`,
      ])('counts "%s" as a write', async (text) => {
        const { sql } = await open();
        const outcome = await afterCaughtThrow(() => sql(text)).catch((error) => error);
        await sql('drop table if exists copied');
        expect(outcome).toBeInstanceOf(RollbackOnlyError);
      });
    }
  });

  describe('a swallowed failure', () => {
    test.each([
      ['the body', (work) => work()],
      ['a joined block', (work) => inTransaction(work)],
      ['beforeCommit', (work) => beforeCommit(work)],
    ])('in %s never commits', async (_where, place) => {
      const { write, insert, committed, log } = await open();
      let violation: unknown;
      const call = transaction(async () => {
        await write('a');
        await place(async () => (violation = await rejection(insert('a'))));
      });
      const error = await rejection(call);
      expect(error).toBeInstanceOf(RollbackOnlyError);
      expect(error.cause).toBe(violation);
      expect(violation).not.toBeInstanceOf(AftercommitError);
      expect(await committed()).toEqual([]);
      expect(log).toEqual(['a rolled back']);
    });

    test('rolls back the nearest savepoint only', async () => {
      const { insert, fail, committed } = await open();
      await transaction(async () => {
        const savepoint = transaction(() => insert('inner').then(() => rejection(fail())));
        expect(await rejection(savepoint)).toBeInstanceOf(RollbackOnlyError);
        await insert('outer');
      });
      expect(await committed()).toEqual(['outer']);
    });

    test('refuses later statements unsent, keeps the first cause, and skips beforeCommit', async () => {
      const { insert, fail, log, note } = await open();
      const errors: Error[] = [];
      const call = transaction(async (tx) => {
        await beforeCommit(note('before'));
        errors.push(await rejection(fail()), await rejection(insert('a')));
        errors.push(await rejection(transaction(() => insert('b'))));
        log.push(`${tx.stats.statements} sent`);
      });
      errors.push(await rejection(call));
      const [first, ...others] = errors;
      expect(others.map((error) => error instanceof RollbackOnlyError && error.cause === first)).toEqual([
        true,
        true,
        true,
      ]);
      expect(log).toEqual(['1 sent']);
    });

    test('gives way to an error that the body throws instead', async () => {
      const { fail } = await open();
      expect(await rejection(transaction(() => fail().catch(explode)))).toBe(boom);
    });

    test('of a statement that nobody awaits counts too', async () => {
      const { insert, fail, committed } = await open();
      const call = transaction(async () => {
        await insert('a');
        fail().catch(ignore);
      });
      expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
      expect(await committed()).toEqual([]);
    });
  });

  test.each(['commit', 'ROLLBACK', 'begin', '/* why */ COMMIT', 'savepoint mine', 'select 1; commit'])(
    'hand-written "%s" is refused before it is sent',
    async (text) => {
      const { database, insert, sql, read, committed } = await open();
      const call = transaction(async (tx) => {
        await insert('a');
        expect(await rejection(sql(text))).toBeInstanceOf(TransactionUsageError);
        expect(await rejection(database.query(text))).toBeInstanceOf(TransactionUsageError);
        expect([tx.stats.statements, await read()]).toEqual([1, ['a']]);
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual([]);
    },
  );
});
