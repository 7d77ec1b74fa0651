import { type Open, ROW } from '../contender.ts';
import { placeOrder, transfer } from './on-knex.ts';
import { openKnex } from './open-knex.ts';

export const open: Open = (url) => {
  const db = openKnex(url);
  return {
    hasCallback: false,
    work: {
      insert: () => db.transaction((trx) => trx('items').insert(ROW)),
      savepoint: () =>
        db.transaction(async (trx) => {
          await trx('items').insert(ROW);
          await trx.transaction((inner) => inner('items').insert(ROW));
          await trx('items').insert(ROW);
        }),
      tpcb: () => db.transaction(transfer),
      order: () => db.transaction(placeOrder),
      single: () => db('items').insert(ROW),
      outside: () => db.raw('select ?::int', [1]),
    },
  };
};
