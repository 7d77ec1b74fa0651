import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import knex from 'knex';
import pg from 'pg';
import { inTransaction, transaction } from 'aftercommit';
import { expect, onTestFinished, test } from 'vitest';
import { forEachTarget } from '../harness/index.ts';

function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object);
  return prototype ? [Object.getOwnPropertyDescriptors(prototype), ...prototypesOf(prototype)] : [];
}

test('attaching changes the instance, never a prototype', () => {
  const [pool, db] = [new pg.Pool(), knex({ client: 'pg' })];
  const hosts = [pool, new pg.Client(), db, db.client, db.queryBuilder(), db.raw('')];
  const before = hosts.map(prototypesOf);
  const databases = [attachPg(pool), attachKnex(db)];
  onTestFinished(() => databases.forEach((database) => database.detach()));
  expect(hosts.map(prototypesOf)).toEqual(before);
  expect(new Set(databases.map((database) => database.name)).size).toBe(2);
});

forEachTarget(({ open }) => {
  test('waitLimit is 30 seconds unless it is given', async () => {
    const { sql } = await open();
    expect(await transaction(() => sql('show lock_timeout'), { independent: true })).toEqual([
      { lock_timeout: '30s' },
    ]);
  });

  test('concurrent work on a pool of one leans on nothing deprecated', async () => {
    expect(process.throwDeprecation).toBe(true);
    const { insert, read, committed } = await open();
    const burst = (name: string) => Promise.all([read(), insert(`${name}1`), insert(`${name}2`), read()]);
    await transaction(() =>
      Promise.all([burst('a'), transaction(() => burst('b')), inTransaction(() => burst('c'))]),
    );
    expect(await committed()).toEqual(['a1', 'a2', 'b1', 'b2', 'c1', 'c2']);
  });
});
