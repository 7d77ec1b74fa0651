import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as imported from 'aftercommit';
import { afterAll, describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, rejection } from '../harness/index.ts';

const require = createRequire(import.meta.url);
const source = dirname(require.resolve('aftercommit/package.json'));
const home = mkdtempSync(join(tmpdir(), 'aftercommit-copy-'));
afterAll(() => rmSync(home, { recursive: true }));

for (const path of ['package.json', 'dist/esm'])
  cpSync(join(source, path), join(home, path), { recursive: true });

const requireCopy = createRequire(join(home, 'package.json'));
const copy: typeof imported = requireCopy('aftercommit');
const required: typeof imported = require('aftercommit');

test('require gives the instance that import does, and the copy is another', () => {
  expect(required.transaction).toBe(imported.transaction);
  expect(copy.transaction).not.toBe(imported.transaction);
});

forEachTarget(({ open }) => {
  describe.each([
    ['import and require', imported, required],
    ['the package and its copy', imported, copy],
    ['the copy and the package', copy, imported],
  ])('%s', (_pair, outer, inner) => {
    test.each(['committed', 'rolled back'])('share a transaction that is %s', async (outcome) => {
      const { insert, committed, log, note } = await open();
      await outer
        .transaction(async (tx) => {
          expect(inner.currentTransaction()).toBe(tx);
          await inner.transaction(() => insert('a'));
          await inner.transactional(async () => insert('b'))();
          await inner.beforeCommit(note('before'));
          await inner.afterCommit(note('committed'));
          await inner.afterRollback(note('rolled back'));
          expect(await inner.outsideTransaction(outer.isInTransaction)).toBe(false);
          expect(log).toEqual([]);
          if (outcome === 'rolled back') throw boom;
        })
        .catch((error) => expect(error).toBe(boom));
      expect([await committed(), log]).toEqual(
        outcome === 'committed'
          ? [
              ['a', 'b'],
              ['before', 'committed'],
            ]
          : [[], ['rolled back']],
      );
    });

    test('know the errors of the other', async () => {
      const { fail } = await open();
      const rollBack = () => Promise.reject(new inner.Rollback());
      expect(await outer.transaction(rollBack, { catchRollback: true })).toBeUndefined();
      const error = await rejection(outer.transaction(() => rejection(fail())));
      expect(error).toBeInstanceOf(inner.RollbackOnlyError);
      expect(error).toBeInstanceOf(inner.AftercommitError);
      expect(error).not.toBeInstanceOf(inner.Rollback);
    });
  });

  const attachByCopy = (
    { knex, pool }: { knex?: unknown; pool?: unknown },
    options?: object,
  ): imported.Database =>
    knex
      ? requireCopy('aftercommit/knex').attachKnex(knex, options)
      : requireCopy('aftercommit/pg').attachPg(pool, options);

  test('a second attach through the copy returns the same handle', async () => {
    const fixture = await open();
    expect(attachByCopy(fixture)).toBe(fixture.database);
  });

  test.each(['control', 'tenant'])(
    'callbacks are handed over when the copy has attached the %s',
    async (which) => {
      const control = await open({ name: 'control', default: true });
      const tenant = await open({ name: 'tenant', store: 1 });
      const moved = which === 'control' ? control : tenant;
      moved.database.detach();
      const database = attachByCopy(moved, { name: which, default: which === 'control' });
      const { transaction } = which === 'tenant' ? database : tenant.database;
      const service = imported.transactional(async (name: string) => {
        await tenant.insert(name);
        await imported.afterCommit(tenant.note(`${name} committed`));
        await copy.afterRollback(tenant.note(`${name} rolled back`));
      });
      await rejection(transaction(() => service('a').then(explode)));
      await transaction(() => service('b').then(tenant.note('b returned')));
      expect([await tenant.committed(), tenant.log]).toEqual([
        ['b'],
        ['a rolled back', 'b returned', 'b committed'],
      ]);
    },
  );

  test('a database that the copy attached follows the functions of the package', async () => {
    const fixture = await open();
    fixture.database.detach();
    expect(attachByCopy(fixture)).not.toBe(fixture.database);
    await imported.transaction(async () => {
      await rejection(imported.transaction(() => fixture.insert('undone').then(explode)));
      await imported.transaction(() => fixture.insert('kept'));
      await imported.afterCommit(async () => fixture.log.push(...(await fixture.committed())));
    });
    expect(fixture.log).toEqual(['kept']);
  });
});
