import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { INSERT, type Open, POOL_SIZE, ROW } from '../contender.ts';
import { ours } from './ours.ts';

export const open: Open = (url, committed) => {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 });
  attachPg(pool);
  return ours(
    () => pool.query(INSERT, [ROW.label]),
    () => pool.query('select $1::int', [1]),
    committed,
  );
};
