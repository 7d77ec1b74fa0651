import { beforeCommit, outsideTransaction, transaction } from 'aftercommit';
import { attachDrizzle } from 'aftercommit/drizzle';
import { attachPg } from 'aftercommit/pg';
import { sql, TransactionRollbackError } from 'drizzle-orm';
import { Cache } from 'drizzle-orm/cache/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { withReplicas } from 'drizzle-orm/pg-core';
import { drizzle as overProxy } from 'drizzle-orm/pg-proxy';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { drizzleHost, items } from './hosts/drizzle.ts';
import { describeOrm } from './suite.ts';
import { boom, failure } from './suite/fixture.ts';

const f = describeOrm(drizzleHost);
const { committed, watch } = f;

function unattached(config?: object) {
  const db = drizzle(f.server.url, { ...config });
  onTestFinished(() => db.$client.end());
  return db;
}

function attached(config?: object) {
  const db = unattached(config);
  attachDrizzle(db);
  return db;
}

const insert = (db: any, name: string) => db.insert(items).values({ name });

test('tx.rollback() undoes its own level, and throws as it always did', async () => {
  const db = attached();
  const undo = (name: string) => async (tx: any) => {
    await insert(tx, name);
    await watch(name);
    tx.rollback();
  };
  await expect(db.transaction(undo('a'))).rejects.toBeInstanceOf(TransactionRollbackError);
  await db.transaction(async (tx) => {
    await expect(tx.transaction(undo('b'))).rejects.toBeInstanceOf(TransactionRollbackError);
    await insert(tx, 'c');
  });
  expect([await committed(), f.log]).toEqual([['c'], ['-a', '-b']]);
});

test('a nested tx that has ended is refused while the outer one goes on', async () => {
  await attached().transaction(async (tx) => {
    const inner = await tx.transaction(async (nested) => nested);
    expect((await failure(insert(inner, 'a'))).cause.code).toBe('TRANSACTION_FINISHED');
    await insert(tx, 'b');
  });
  expect(await committed()).toEqual(['b']);
});

test('beforeCommit can still use the tx', async () => {
  await attached().transaction((tx) => beforeCommit(() => insert(tx, 'a')));
  expect(await committed()).toEqual(['a']);
});

test.for(['commit', 'rollback', 'savepoint mine'])('a hand-written %s on a tx is refused', async (text) => {
  const db = attached();
  const inside = db.transaction(async (tx) => insert(tx, 'a').then(() => tx.execute(sql.raw(text))));
  expect((await failure(inside)).cause.code).toBe('TRANSACTION_USAGE');
  const late = db.transaction(async (tx) => {
    await insert(tx, 'a');
    await beforeCommit(() => tx.execute(sql.raw(text)));
  });
  expect((await failure(late)).cause.code).toBe('TRANSACTION_USAGE');
  expect(await committed()).toEqual([]);
});

test('the config and setTransaction reach the server', async () => {
  const db = attached();
  const modes = async (tx: any) => {
    const names = ['isolation', 'read_only', 'deferrable'].map(
      (name) => `current_setting('transaction_${name}')`,
    );
    return (await tx.execute(sql.raw(`select concat_ws(', ', ${names.join()}) as modes`))).rows[0].modes;
  };
  const config = { isolationLevel: 'serializable', accessMode: 'read only', deferrable: true } as const;
  expect(await db.transaction(modes, config)).toBe('serializable, on, on');
  expect(await db.transaction(modes, { accessMode: 'read write' })).toBe('read committed, off, off');
  expect(await db.transaction((tx) => tx.setTransaction(config).then(() => modes(tx)))).toBe(
    'serializable, on, on',
  );
});

test('a statement that was prepared before the attach follows each transaction', async () => {
  const db = unattached();
  const prepared = db
    .insert(items)
    .values({ name: sql.placeholder('name') })
    .prepare('add_item');
  attachDrizzle(db);
  await failure(db.transaction(() => prepared.execute({ name: 'a' }).then(() => Promise.reject(boom))));
  await transaction(() => prepared.execute({ name: 'b' }));
  expect(await committed()).toEqual(['b']);
});

test('the logger hears of each statement once', async () => {
  const logged: string[] = [];
  const db = attached({ logger: { logQuery: (text: string) => logged.push(text.split(' ')[0]) } });
  await failure(
    db.transaction((tx) => tx.transaction((inner) => inner.execute(sql`insert into pairs values (1), (1)`))),
  );
  expect(logged).toEqual(['begin', 'savepoint', 'insert', 'release', 'commit']);
});

test('the query cache neither holds uncommitted rows nor hides a commit', async () => {
  class MapCache extends Cache {
    rows = new Map<string, any>();
    strategy = () => 'all' as const;
    get = async (key: string) => this.rows.get(key);
    put = async (key: string, rows: unknown) => void this.rows.set(key, rows);
    onMutate = async () => this.rows.clear();
  }
  const cache = new MapCache();
  const db = attached({ cache });
  const names = async () => (await db.select().from(items)).map(({ name }) => name);
  await transaction(async () => {
    await insert(db, 'a');
    expect(await names()).toEqual(['a']);
    expect(await outsideTransaction(names)).toEqual([]);
    expect([cache.rows.size, await names()]).toEqual([1, ['a']]);
  });
  expect(await names()).toEqual(['a']);
});

test('it shares a database with its pool, whichever is attached first', async () => {
  const db = unattached();
  expect(attachPg(db.$client)).toBe(attachDrizzle(db));
  const failed = db.transaction(async () => {
    await db.$client.query("insert into items (name) values ('a')");
    await watch('a');
    throw boom;
  });
  await expect(failed).rejects.toBe(boom);
  expect([await committed(), f.log]).toEqual([[], ['-a']]);
});

test('attachDrizzle refuses what it cannot follow, by name', async () => {
  const refusalOf = (wrong: any) => () => attachDrizzle(wrong);
  for (const wrong of [undefined, {}, new pg.Pool()])
    expect(refusalOf(wrong)).toThrow(/expected what drizzle\(\)/);
  expect(refusalOf(drizzle(new pg.Client()))).toThrow(/single pg.Client/);
  expect(refusalOf(overProxy(async () => ({ rows: [] })))).toThrow(/this is a PgRemoteDatabase/);
  expect(refusalOf(withReplicas(unattached(), [unattached()]))).toThrow(/Attach its \$primary/);
  await unattached().transaction(async (tx) => expect(refusalOf(tx)).toThrow(/not the tx/));
  expect(refusalOf(Object.assign(unattached(), { session: {} }))).toThrow(/"session.client" is no object/);
});
