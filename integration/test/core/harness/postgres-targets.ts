import type { KnexOptions } from 'aftercommit/knex';
import knex from 'knex';
import pg from 'pg';
import { testDatabase } from '../../../support/database.ts';
import { knexClient } from './knex-client.ts';
import { pgClient } from './pg-client.ts';
import type { Capability, Client, Store, Target } from './target.ts';

const POSTGRES: readonly Capability[] = ['postgres', 'manyWriters', 'isolation', 'cancel', 'cursors'];

async function createStore(
  connect: (url: string, poolSize: number, options: KnexOptions) => Client,
): Promise<Store> {
  const { url, directUrl } = await testDatabase();
  const observer = new pg.Client(directUrl);
  await observer.connect();
  await observer.query('create table items (name text primary key)');
  return {
    connect: (poolSize, options) => connect(url, poolSize, options),
    committed: async () =>
      (await observer.query<{ name: string }>('select name from items')).rows.map((row) => row.name),
    clear: async () => void (await observer.query('delete from items')),
    close: () => observer.end(),
  };
}

export const pgTarget: Target = {
  name: 'pg',
  capabilities: [...POSTGRES, 'pool'],
  createStore: () =>
    createStore((url, max, options) => pgClient(new pg.Pool({ connectionString: url, max }), options)),
};

export const knexTarget: Target = {
  name: 'knex',
  capabilities: [...POSTGRES, 'knex'],
  createStore: () =>
    createStore((url, max, options) =>
      knexClient(knex({ client: 'pg', connection: url, pool: { min: 0, max } }), options),
    ),
};
