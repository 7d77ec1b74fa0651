import knex, { type Knex } from 'knex';
import { POOL_SIZE } from '../contender.ts';

export const openKnex = (url: string): Knex =>
  knex({ client: 'pg', connection: url, pool: { min: POOL_SIZE, max: POOL_SIZE } });
