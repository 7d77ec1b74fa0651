import {
  AftercommitError,
  afterCompletion,
  afterRollback,
  beforeCommit,
  inTransaction,
  outsideTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { expect, test, vi } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection } from '../harness/index.ts';

forEachTarget(({ open }) => {
  test.each([
    ['the body', (work) => work()],
    ['a released savepoint', (work) => transaction(work)],
  ])('a deferred foreign key of %s fails at COMMIT with the error of the server', async (_where, place) => {
    const { sql, write, committed, log, note } = await open();
    await sql('create table if not exists notes (item text references items deferrable initially deferred)');
    const onRollback = vi.fn();
    let signal!: AbortSignal;
    const call = transaction(async (tx) => {
      signal = tx.signal;
      await place(() => write('a').then(() => sql(`insert into notes values ('missing')`)));
      await beforeCommit(note('before'));
      await afterRollback(onRollback);
      await afterCompletion((outcome) => log.push(outcome));
    });
    const error = await rejection(call);
    expect(error).not.toBeInstanceOf(AftercommitError);
    expect(error.code).toBe('23503');
    expect([onRollback.mock.calls, signal.reason]).toEqual([[[error]], error]);
    expect([await committed(), log]).toEqual([[], ['before', 'a rolled back', 'rolled back']]);
  });

  test('a deferred foreign key fails the statement of skipTransaction', async () => {
    const { sql, watch, log } = await open();
    await sql('create table if not exists notes (item text references items deferrable initially deferred)');
    const call = skipTransaction(() =>
      Promise.resolve(watch('a')).then(() => sql(`insert into notes values ('missing')`)),
    );
    expect(await rejection(call)).toMatchObject({ code: '23503' });
    expect(log).toEqual(['a rolled back']);
  });

  test('the error of the driver passes through unchanged', async () => {
    const { insert } = await open();
    await insert('a');
    const [plain, inside] = [await rejection(insert('a')), await rejection(transaction(() => insert('a')))];
    expect(inside.constructor).toBe(plain.constructor);
    expect({ ...inside, message: inside.message }).toEqual({ ...plain, message: plain.message });
  });

  test('the thrown value survives a ROLLBACK that fails', async () => {
    const { sql, write, insert, committed, log } = await open({ poolSize: 2 });
    const call = transaction(async () => {
      await write('a');
      const [{ pid }] = await sql('select pg_backend_pid() as pid');
      await outsideTransaction(() => sql(`select pg_terminate_backend(${pid}, 10000)`));
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    await insert('next');
    expect([await committed(), log]).toEqual([['next'], ['a rolled back']]);
  });

  test('a value that cannot be serialised fails its call, and fails nothing', async () => {
    const { database, insert, committed } = await open();
    await transaction(async () => {
      expect(await rejection(database.query('select $1::text', [{ toPostgres: explode }]))).toBe(boom);
      await insert('a');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('a write hidden in the SELECT of a joined block stays, unless a callback would lie about it', async () => {
    const { sql, watch, committed, log } = await open();
    await sql(
      `create or replace function add(text) returns void language sql as 'insert into items values ($1)'`,
    );
    const run = (name: string, beside: (name: string) => void) =>
      transaction(() =>
        rejection(
          inTransaction(() =>
            sql(`select add('${name}')`)
              .then(() => beside(name))
              .then(explode),
          ),
        ),
      );
    expect(await run('unwatched', ignore)).toBe(boom);
    expect(await rejection(run('watched', watch))).toBeInstanceOf(RollbackOnlyError);
    expect([await committed(), log]).toEqual([['unwatched'], ['watched rolled back']]);
  });

  test('savepoints that fail one after another are each released', async () => {
    const { insert, fail, sql } = await open();
    const openSavepoints = await transaction(async () => {
      for (let count = 0; count < 200; count++) await rejection(transaction(fail));
      // A write gives an id, and a lock on it, to the transaction and to each savepoint still around it.
      await insert('a');
      const locks = await sql(
        `select 1 from pg_locks where pid = pg_backend_pid() and locktype = 'transactionid'`,
      );
      return locks.length - 1;
    });
    expect(openSavepoints).toBe(0);
  });

  test.each([
    'select 1 as one into copied',
    'SELECT * INTO copied FROM items;',
    'with one as (select 1) select * into copied from one',
    '(select 1 as one into copied)',
  ])('%s is a write, so a joined block cannot throw after it and be caught', async (text) => {
    const { sql } = await open();
    const call = transaction(() => inTransaction(() => sql(text).then(explode)).catch(ignore));
    expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: boom });
  });

  test('INTO in a string, a name or a comment leaves a SELECT a read', async () => {
    const { sql, write, committed } = await open();
    await transaction(async () => {
      const read = () => sql(`select 'into' as "into", 1 as pinto /* into */`).then(explode);
      expect(await rejection(inTransaction(read))).toBe(boom);
      await write('a');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('query takes native SQL and values, follows the transaction, and resolves the result of pg', async () => {
    const { database, committed } = await open();
    const text = `insert into items values ($1) returning name, $1::text as again, '{"k":1}'::jsonb ? 'k' as has`;
    const call = transaction(async () => {
      const result = await database.query(text, [`it's ?`]);
      expect(result).toMatchObject({
        command: 'INSERT',
        rowCount: 1,
        rows: [{ again: `it's ?`, has: true }],
      });
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect((await database.query(text, ['b'])).rows).toEqual([{ name: 'b', again: 'b', has: true }]);
    expect(await committed()).toEqual(['b']);
  });
});
