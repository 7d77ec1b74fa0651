import type pg from 'pg';
import { INSERT, type Open, ROW } from '../contender.ts';
import { openPool, placeOrder, transfer } from './on-pg.ts';

export const open: Open = (url, _committed, variant) => {
  const pool = openPool(url, { pipeline: variant === 'pipeline' });
  const transaction = async (body: (client: pg.PoolClient) => Promise<unknown>): Promise<void> => {
    const client = await pool.connect();
    try {
      await client.query('BEGIN');
      await body(client);
      await client.query('COMMIT');
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
  };
  return {
    hasCallback: false,
    work: {
      insert: () => transaction((client) => client.query(INSERT, [ROW.label])),
      savepoint: () =>
        transaction(async (client) => {
          await client.query(INSERT, [ROW.label]);
          await client.query('SAVEPOINT one');
          await client.query(INSERT, [ROW.label]);
          await client.query('RELEASE SAVEPOINT one');
          await client.query(INSERT, [ROW.label]);
        }),
      tpcb: () => transaction(transfer),
      order: () => transaction(placeOrder),
      single: () => pool.query(INSERT, [ROW.label]),
      outside: () => pool.query('select $1::int', [1]),
    },
  };
};
