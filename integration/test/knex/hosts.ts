import { createRequire } from 'node:module';
import { attachKnex } from 'aftercommit/knex';
import type { Knex } from 'knex';
import { onTestFinished } from 'vitest';
import { underTest } from '../../support/under-test.ts';

const require = createRequire(import.meta.url);

/** knex loads whatever is called `pg`, so the old one takes a dialect that asks for it by its alias. */
function host(version: string, knexName: string, pgName: string) {
  const pg = require(pgName);
  class Client extends require(`${knexName}/lib/dialects/postgres/index.js`) {
    _driver() {
      return pg;
    }
  }
  return { version, knex: require(knexName), pg, client: pgName === 'pg' ? 'pg' : Client };
}

export const NEWEST = host('newest knex and pg', 'knex', 'pg');
export const OLDEST = host('oldest knex and pg', 'knex-oldest', 'pg-oldest');
export const KNEX_VERSIONS = underTest({ newest: [NEWEST], oldest: [OLDEST] });

/** An instance with a pool of one connection, which is destroyed with the test. */
export function plainKnex({ knex, client }, url: string | undefined, config = {}): Knex {
  const own = url === undefined ? {} : { connection: url, pool: { min: 0, max: 1 } };
  const db = knex({ client, ...own, ...config });
  onTestFinished(() => db.destroy());
  return db;
}

export function attachedKnex(versions, url: string | undefined, options = {}, config = {}) {
  const db = plainKnex(versions, url, config);
  return { db, database: attachKnex(db, options) };
}

export const poolOf = (max: number) => ({ pool: { min: 0, max } });
