import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Database } from 'aftercommit';
import { attachKnex, usingTrx } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import knex, { type Knex } from 'knex';
import oldestKnex from 'knex-oldest';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import Cursor from 'pg-cursor';
import oldestPg from 'pg-oldest';
import { describe, expect, it, onTestFinished } from 'vitest';
import { newKnex } from '../../chaos/adapters.ts';
import { testDatabase } from '../../support/database.ts';
import { startRelay } from '../../support/relay.ts';
import { COMMIT, NEVER_ARRIVES, REPLY_LOST, SCHEMA } from './rig.ts';

const { directUrl, query } = await testDatabase();
await query(SCHEMA);

const ADD = 'select add_item(1)';

async function withClient(pool: pg.Pool, use: (client: pg.PoolClient) => Promise<unknown>) {
  const client = await pool.connect();
  await use(client).finally(() => client.release());
}

const PG_WRITES: Record<string, (pool: pg.Pool) => Promise<unknown>> = {
  'a named statement': (pool) =>
    pool.query({ name: 'add', text: 'insert into items values ($1)', values: [1] }),
  'a statement read in pages': (pool) => pool.query({ text: ADD, rows: 1 } as pg.QueryConfig),
  'a cursor': (pool) => withClient(pool, (client) => client.query(new Cursor(ADD)).read(10)),
  COPY: (pool) =>
    withClient(pool, (client) =>
      pipeline(Readable.from(['1\n']), client.query(copyFrom('copy items from stdin'))),
    ),
  'a helper’s own BEGIN and COMMIT': (pool) =>
    withClient(pool, async (client) => {
      for (const sql of ['begin', ADD, 'commit']) await client.query(sql);
    }),
};

const KNEX_CALLS: Record<string, (db: Knex, register: () => unknown) => Promise<unknown>> = {
  'db.transaction': (db, register) => db.transaction((trx) => trx('items').insert({ id: 1 }).then(register)),
  'a stream': (db, register) =>
    db.transaction((trx) => Array.fromAsync(trx.raw(ADD).stream() as AsyncIterable<unknown>).then(register)),
  batchInsert: (db, register) => db.transaction(() => db.batchInsert('items', [{ id: 1 }]).then(register)),
  'the manual form': async (db, register) => {
    const trx = await db.transaction();
    await usingTrx(trx, () => db('items').insert({ id: 1 }).then(register));
    await trx.commit();
  },
};

/** The connection that asks is made from the pool's settings, which each of these keeps in its own way. */
const SETUPS: Record<string, (url: string) => Database> = {
  'the oldest pg': (url) => attachPg(ended(new oldestPg.Pool({ connectionString: url }))),
  'the oldest knex': (url) =>
    attachKnex(destroyed(oldestKnex({ client: 'pg', connection: url }) as unknown as Knex)),
  'knex with a function for its settings': (url) =>
    attachKnex(destroyed(knex({ client: 'pg', connection: async () => ({ connectionString: url }) }))),
  'knex on a pg pool': (url) =>
    attachKnex(
      destroyed(knex({ client: 'pg', connectionPool: ended(new pg.Pool({ connectionString: url })) })),
    ),
};

function ended(pool: pg.Pool) {
  onTestFinished(() => pool.end());
  return pool;
}

function destroyed(db: Knex) {
  onTestFinished(() => db.destroy());
  return db;
}

describe.each([
  { fault: REPLY_LOST, call: 'fulfilled', outcome: 'committed', rows: [{ id: 1 }] },
  { fault: NEVER_ARRIVES, call: 'rejected', outcome: 'rolled back', rows: [] },
])('a cut $fault.when COMMIT ends as $outcome', ({ fault, ...expected }) => {
  async function start() {
    await query('delete from items');
    const relay = await startRelay(directUrl);
    onTestFinished(() => relay.close());
    const { struck } = relay.arm(COMMIT, fault);
    const seen: string[] = [];
    const check = async (call: Promise<unknown>) => {
      const [{ status }] = await Promise.allSettled([call]);
      await struck;
      expect({ call: status, outcome: seen.join(), rows: await query('table items') }).toEqual(expected);
    };
    return { url: relay.url, note: (outcome: string) => seen.push(outcome), check };
  }

  it.each(Object.keys(PG_WRITES))('on pg, with %s', async (name) => {
    const { url, note, check } = await start();
    const pool = ended(new pg.Pool({ connectionString: url, max: 1 }));
    const database = attachPg(pool);

    await check(database.transaction((tx) => PG_WRITES[name](pool).then(() => tx.afterCompletion(note))));
  });

  it.each(Object.keys(KNEX_CALLS))('on knex, with %s', async (name) => {
    const { url, note, check } = await start();
    const db = destroyed(newKnex({ url, max: 1 }));
    const database = attachKnex(db);

    await check(KNEX_CALLS[name](db, () => database.afterCompletion(note)));
  });

  it.each(Object.keys(SETUPS))('on %s', async (name) => {
    const { url, note, check } = await start();
    const database = SETUPS[name](url);

    await check(database.transaction((tx) => database.query(ADD).then(() => tx.afterCompletion(note))));
  });
});
