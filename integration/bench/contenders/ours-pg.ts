import { attachPg } from 'aftercommit/pg';
import { INSERT, type Open, ROW } from '../contender.ts';
import { openPool, placeOrder, transfer } from './on-pg.ts';
import { ours } from './ours.ts';

export const open: Open = (url, committed, variant) => {
  const pool = openPool(url);
  attachPg(pool, variant === 'prepare' ? { prepare: true } : {});
  return ours(
    {
      insert: () => pool.query(INSERT, [ROW.label]),
      select: () => pool.query('select $1::int', [1]),
      transfer: () => transfer(pool),
      placeOrder: () => placeOrder(pool),
    },
    committed,
  );
};
