// The bodies of the longer workloads, on knex's builder.
import type { Knex } from 'knex';
import { CUSTOMER, drawTransfer, LINES } from '../workloads.ts';

export async function transfer(db: Knex): Promise<void> {
  const { aid, bid, tid, delta } = drawTransfer();
  await db('accounts').where({ aid }).increment('abalance', delta);
  const rows = await db('accounts').where({ aid }).select('abalance');
  if (rows.length !== 1) throw new Error(`Account ${aid} was not read.`);
  await db('tellers').where({ tid }).increment('tbalance', delta);
  await db('branches').where({ bid }).increment('bbalance', delta);
  await db('history').insert({ tid, bid, aid, delta, mtime: db.fn.now() });
}

export async function placeOrder(db: Knex): Promise<void> {
  const [{ id }] = await db('orders').insert({ customer: CUSTOMER }, ['id']);
  await Promise.all(LINES.map((line) => db('order_lines').insert({ order_id: id, ...line })));
}
