import {
  afterCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  transactional,
  withDatabase,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, forEachTarget, rejection, tick } from './harness/index.ts';

const chosen = (options?) => inTransaction((tx) => tx.database.name, options);

forEachTarget(({ open }) => {
  const openTwo = async () =>
    [await open({ name: 'control', default: true }), await open({ name: 'tenant', store: 1 })] as const;

  describe('withDatabase', () => {
    test('comes after the option and before the default, and the innermost wins', async () => {
      const [{ database: control }, { database: tenant }] = await openTwo();
      const service = transactional(async () => currentTransaction()!.database.name);
      const seen = await withDatabase(tenant, async () => [
        isInTransaction(),
        await chosen(),
        await service(),
        await chosen({ database: control }),
        await withDatabase(control, () => chosen()),
        await control.transaction(() => outsideTransaction(() => chosen())),
      ]);
      expect(seen).toEqual([false, 'tenant', 'tenant', 'control', 'control', 'tenant']);
      expect(await chosen()).toBe('control');
    });

    test('concurrent calls keep their own', async () => {
      const both = await openTwo();
      const databases = [0, 1, 1, 0].map((index) => both[index]!.database);
      const seen = databases.map((database) => withDatabase(database, () => tick().then(() => chosen())));
      expect(await Promise.all(seen)).toEqual(databases.map(({ name }) => name));
    });

    test('a callback runs with the choice under which it was registered', async () => {
      const [{ database: control }, { database: tenant }] = await openTwo();
      const seen: string[] = [];
      const note = () => afterCommit(async () => seen.push(await chosen()));
      await control.transaction(async () => {
        await withDatabase(tenant, note);
        await note();
        expect(seen).toEqual([]);
      });
      expect(seen).toEqual(['tenant', 'control']);
    });

    test('a callback follows its transaction, though another is further in', async () => {
      const [control, tenant] = await openTwo();
      const call = tenant.database.transaction(async () => {
        await control.database.transaction(async () => {
          await control.insert('a');
          await withDatabase(tenant.database, () => afterCommit(() => tenant.log.push('ran')));
        });
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(tenant.log).toEqual([]);
    });

    test('a detached database is refused, and no other takes its place', async () => {
      const [, { database }] = await openTwo();
      database.detach();
      expect((await rejection(withDatabase(database, () => chosen()))).message).toMatch(
        /"tenant" is detached/,
      );
    });

    test('bad arguments are named', async () => {
      const { database } = await open();
      await expect(withDatabase(undefined as never, () => 1)).rejects.toThrow(/a Database.*got undefined/);
      await expect(withDatabase(database, 1 as never)).rejects.toThrow(/body must be a function/);
    });
  });
});
