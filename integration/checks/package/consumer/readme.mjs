// Runs the README's example, which the check writes beside this file.
import assert from 'node:assert/strict';
import { inTransaction } from 'aftercommit';
import pg from 'pg';

const observer = new pg.Client({ connectionString: process.env.DATABASE_URL });
await observer.connect();
await observer.query('create table orders (id serial primary key, total integer not null)');

const mailed = [];
const receipts = [];
globalThis.mailer = {
  async sendReceipt(id) {
    mailed.push(id);
    receipts.push(...(await observer.query('select * from orders where id = $1', [id])).rows);
  },
};

const { placeOrder } = await import('./readme-example.mjs');
assert.equal(await placeOrder({ total: 42 }), 1);
await assert.rejects(placeOrder({ total: null }), { code: '23502' });
const checkout = async () => {
  await placeOrder({ total: 7 });
  throw new Error('declined');
};
await assert.rejects(inTransaction(checkout), /declined/);
assert.deepEqual(mailed, [1]);
assert.deepEqual(receipts, [{ id: 1, total: 42 }]);

// The example keeps its pool to itself, so nothing can close it.
process.exit();
