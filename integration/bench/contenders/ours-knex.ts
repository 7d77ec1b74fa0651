import { attachKnex } from 'aftercommit/knex';
import { type Open, ROW } from '../contender.ts';
import { openKnex } from './open-knex.ts';
import { ours } from './ours.ts';

export const open: Open = (url, committed) => {
  const db = openKnex(url);
  attachKnex(db);
  return ours(
    () => db('items').insert(ROW),
    () => db.raw('select ?::int', [1]),
    committed,
  );
};
