import { onTestFinished } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { attachedKnex, KNEX_VERSIONS } from '../knex/hosts.ts';
import { attachedPool, INSERT, NEWEST, PG_VERSIONS } from '../pg/hosts.ts';

const withPg = ({ version, pg }) => ({
  adapter: `attachPg, ${version}`,
  attach: (url, options, settings) => {
    const { pool } = attachedPool(pg, url, options, settings);
    return {
      send: (text, config = {}) => pool.query({ text, ...config }),
      insert: (name) => pool.query(INSERT, [name]),
    };
  },
});

const withKnex = (versions) => ({
  adapter: `attachKnex, ${versions.version}`,
  attach: (url, options, settings) => {
    const connection = { connectionString: url, ...settings };
    const { db } = attachedKnex(versions, url, options, { connection, log: { warn() {} } });
    return {
      send: async (text, config = {}) => db.raw(text.replaceAll('?', '\\?')).options(config),
      insert: async (name) => db('items').insert({ name }),
    };
  },
});

/** Each adapter on each version under test, behind one interface. `settings` are for the clients of pg. */
export const ADAPTERS = [...PG_VERSIONS.map(withPg), ...KNEX_VERSIONS.map(withKnex)];
export const NEWEST_PG = withPg(NEWEST);

/** A relay that closes with the test, after the pools that were made later. */
export async function testRelay(url: string) {
  const relay = await startRelay(url);
  onTestFinished(() => relay.close());
  return relay;
}
