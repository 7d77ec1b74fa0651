import { createRequire } from 'node:module';
import { transaction, TransactionFinishedError } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, itemsDatabase } from '../pg/hosts.ts';
import { attachedKnex } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();
const require = createRequire(import.meta.url);

// This dialect streams by an ordinary query. It runs on the JavaScript client here, which needs no libpq.
describe.each(['knex', 'knex-oldest'])('the pgnative dialect of %s', (name) => {
  class Client extends require(`${name}/lib/dialects/pgnative/index.js`) {
    _driver() {
      return require('pg');
    }
  }
  const attach = () => attachedKnex({ knex: require(name), client: Client }, directUrl).db;

  test('streams the rows of the transaction, and holds no connection for its reader', async () => {
    const db = attach();
    const run = transaction(async () => {
      await db('items').insert({ name: 'a' });
      const stream = db('items').select('name').stream();
      await db('items').insert({ name: 'b' });
      expect(await stream.toArray()).toEqual([{ name: 'a' }]);
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await names()).toEqual([]);
  });

  test('a refused stream needs no listener', async () => {
    const ended = await attach().transaction(async (trx) => trx);
    const stream = ended('items').stream();
    await expect.poll(() => stream.closed).toBe(true);
    expect(stream.errored).toBeInstanceOf(TransactionFinishedError);
  });

  test('reports a failure and a refusal on the stream', async () => {
    const db = attach();
    await expect(transaction(() => db('nope').stream().toArray())).rejects.toMatchObject({ code: '42P01' });
    const ended = await db.transaction(async (trx) => trx);
    await expect(ended('items').stream().toArray()).rejects.toBeInstanceOf(TransactionFinishedError);
  });
});
