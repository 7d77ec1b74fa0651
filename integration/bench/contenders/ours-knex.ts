import { attachKnex } from 'aftercommit/knex';
import { type Open, ROW } from '../contender.ts';
import { placeOrder, transfer } from './on-knex.ts';
import { openKnex } from './open-knex.ts';
import { ours } from './ours.ts';

export const open: Open = (url, committed) => {
  const db = openKnex(url);
  attachKnex(db);
  return ours(
    {
      insert: () => db('items').insert(ROW),
      select: () => db.raw('select ?::int', [1]),
      transfer: () => transfer(db),
      placeOrder: () => placeOrder(db),
    },
    committed,
  );
};
