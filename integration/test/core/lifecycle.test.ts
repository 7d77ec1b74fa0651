import {
  afterCommit,
  afterRollback,
  currentTransaction,
  inTransaction,
  skipTransaction,
  transaction,
  TransactionUsageError,
  type Transaction,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, gate, ignore, rejection, tick } from './harness/index.ts';

forEachTarget(({ open }) => {
  describe('use', () => {
    test('middleware wraps each outermost body, the first added outermost, until it is removed', async () => {
      const { database, log, note } = await open();
      const around = (name: string) => async (tx: Transaction, next: () => Promise<unknown>) => {
        expect(currentTransaction()).toBe(tx);
        log.push(`${name} in`);
        await next();
        log.push(`${name} out`);
      };
      const removeFirst = database.use(around('1'));
      database.use(around('2'));
      await transaction(() => transaction(() => inTransaction(note('body'))));
      expect(log.splice(0)).toEqual(['1 in', '2 in', 'body', '2 out', '1 out']);
      removeFirst();
      removeFirst();
      await inTransaction(() => transaction(note('body'), { independent: true }));
      expect(log).toEqual(['2 in', '2 in', 'body', '2 out', '2 out']);
    });

    test('its statements and callbacks belong to the transaction', async () => {
      const { database, write, committed, log } = await open();
      database.use((tx, next) => write(`${tx.name}`).then(next));
      await transaction(ignore, { name: 'kept' });
      await rejection(transaction(explode, { name: 'undone' }));
      expect([await committed(), log]).toEqual([['kept'], ['kept committed', 'undone rolled back']]);
    });

    test.each([
      ['before the body', explode, []],
      ['after the body', (_tx, next) => next().then(explode), ['a rolled back']],
    ])('it halts a transaction by throwing %s', async (_when, middleware, entries) => {
      const { database, write, committed, log } = await open();
      database.use(middleware);
      expect(await rejection(transaction(() => write('a')))).toBe(boom);
      expect([await committed(), log]).toEqual([[], entries]);
    });

    test.each([
      ['swallows the error', (_tx, next) => next().then(() => 'other', ignore)],
      ['does not await next', (_tx, next) => void next()],
    ])('middleware that %s changes neither value nor failure', async (_what, middleware) => {
      const { database, writeAndThrow, committed } = await open();
      database.use(middleware);
      expect(await transaction(() => tick().then(() => 1))).toBe(1);
      expect(await rejection(transaction(() => writeAndThrow('a')))).toBe(boom);
      expect(await committed()).toEqual([]);
    });

    test.each([
      ['never', ignore],
      ['twice', (_tx, next) => next().then(next)],
    ])('calling next %s is an error, and commits nothing', async (_count, middleware) => {
      const { database, insert, committed } = await open();
      database.use(middleware);
      expect(await rejection(transaction(() => insert('a')))).toBeInstanceOf(TransactionUsageError);
      expect(await committed()).toEqual([]);
    });
  });

  describe('drain', () => {
    test('resolves when nothing is running, also after failures', async () => {
      const { database } = await open();
      await rejection(transaction(explode));
      await rejection(transaction(ignore, { signal: AbortSignal.abort() }));
      await expect(database.drain()).resolves.toBeUndefined();
    });

    test.each([
      ['a body', (work) => transaction(work)],
      ['skipTransaction', (work) => skipTransaction(work)],
      ['afterCommit', (work) => transaction(() => afterCommit(work))],
      ['afterRollback', (work) => transaction(() => afterRollback(work).then(explode)).catch(ignore)],
      ['a callback outside a transaction', (work) => afterCommit(work)],
      [
        'a transaction that a callback left running',
        (work) => transaction(() => afterCommit(() => void transaction(work))),
      ],
    ])('waits for %s', async (_what, start) => {
      const { database, log, note } = await open();
      const finish = gate();
      void start(() => finish.opened.then(note('done')));
      const drained = Promise.all([database.drain().then(note('drained')), database.drain()]);
      await tick();
      finish.open();
      await drained;
      expect(log).toEqual(['done', 'drained']);
    });
  });

  describe('detach', () => {
    test('gives the host its own members back, and refuses new transactions', async () => {
      const { database, knex, pool, insert, committed } = await open();
      database.detach();
      database.detach();
      const [host, members] = knex
        ? [knex.client, ['acquireConnection', 'query', 'transaction']]
        : [pool, ['query', 'connect', 'end']];
      expect(members.filter((member) => Object.hasOwn(host, member))).toEqual([]);
      expect(await rejection(database.transaction(() => insert('a')))).toBeInstanceOf(TransactionUsageError);
      await insert('plain');
      expect(await committed()).toEqual(['plain']);
    });

    test('lets no write of a running transaction escape', async () => {
      const { database, write, writeAndThrow, committed, log } = await open();
      const call = transaction(async () => {
        await write('a');
        database.detach();
        await database.transaction(() => writeAndThrow('b'));
      });
      expect(await rejection(call)).toBe(boom);
      expect([await committed(), log]).toEqual([[], ['b rolled back', 'a rolled back']]);
    });

    test('lets a running transaction finish, with the services that it calls', async () => {
      const { database, write, committed } = await open();
      await transaction(async () => {
        database.detach();
        await inTransaction(() => write('a'));
      });
      expect(await committed()).toEqual(['a']);
    });

    test('can be followed by a new attach', async () => {
      const { database, attach, insert, committed } = await open();
      database.detach();
      attach();
      expect(await rejection(transaction(() => insert('a').then(explode)))).toBe(boom);
      expect(await committed()).toEqual([]);
    });

    test('happens when the pool is ended', async () => {
      const { database, close } = await open();
      await close();
      expect(await rejection(database.transaction(ignore))).toBeInstanceOf(TransactionUsageError);
      expect(await rejection(transaction(ignore))).toBeInstanceOf(TransactionUsageError);
    });
  });
});
