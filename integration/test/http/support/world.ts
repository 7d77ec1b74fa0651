import { afterCommit, afterRollback, type Database } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import knex, { type Knex } from 'knex';
import { afterAll, afterEach, beforeEach, expect } from 'vitest';
import { testDatabase } from '../../../support/database.ts';
import { startRelay } from '../../../support/relay.ts';

/** A database behind a relay, and for each test a fresh pool of 2 on it that must end up whole. */
export async function createWorld() {
  const { directUrl, query } = await testDatabase();
  await query(`
    create table notes (label text primary key);
    create table links (label text references notes deferrable initially deferred)`);
  const relay = await startRelay(directUrl, { record: true });

  const world = {
    db: undefined as unknown as Knex,
    database: undefined as unknown as Database,
    relay,
    query,
    committed: [] as string[],
    rolledBack: [] as string[],
    callbackErrors: [] as unknown[],

    /** Replaces the test's pool. */
    async attach(options = {}, max = 2) {
      await world.db?.destroy();
      world.db = knex({ client: 'pg', connection: relay.url, pool: { min: 0, max } });
      const onCallbackError = (error) => world.callbackErrors.push(error);
      world.database = attachKnex(world.db, { onCallbackError, ...options });
    },

    /** Writes a row, with a callback for either fate. */
    write: async (label = 'a') => {
      await world.db('notes').insert({ label });
      await afterCommit(() => world.committed.push(label));
      await afterRollback(() => world.rolledBack.push(label), { withoutTx: 'ignore' });
    },

    /** A write that the server accepts now, and refuses at COMMIT. */
    spoilCommit: async () => void (await world.db('links').insert({ label: 'missing' })),

    rows: async () => (await query('select label from notes order by 1')).map(({ label }) => label),

    /** The central assertion: these rows are left, and exactly their callbacks have run. */
    expectKept: async (...labels: string[]) => {
      const callbacks = world.committed.toSorted();
      expect({ rows: await world.rows(), callbacks }).toEqual({ rows: labels, callbacks: labels });
    },

    stallCommit: () => relay.arm(/^commit/i, { when: 'before', action: 'stall' }),
    borrowed: (): number => world.db.client.pool.numUsed(),
  };

  beforeEach(async () => {
    await query('truncate notes, links');
    Object.assign(world, { committed: [], rolledBack: [], callbackErrors: [] });
    await world.attach();
    relay.reset();
  });

  afterEach(async () => {
    await world.database.drain();
    await expect.poll(world.borrowed).toBe(0);
    const idle = `select pid from pg_stat_activity where datname = current_database() and state like 'idle in%'`;
    await expect.poll(() => query(idle)).toEqual([]);
  });

  afterAll(async () => {
    await world.db.destroy();
    await relay.close();
  });
  return world;
}

export const signal = <T = void>() => Promise.withResolvers<T>();

/** Resolves what `work` rejects with, or `undefined`. */
export const failureOf = (work: PromiseLike<unknown>): Promise<any> =>
  Promise.resolve(work).then(
    () => undefined,
    (error) => error,
  );
