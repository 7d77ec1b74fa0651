// The bodies of the longer workloads, on a pool or a client of pg.
import pg from 'pg';
import { POOL_SIZE } from '../contender.ts';
import { CUSTOMER, drawTransfer, LINES } from '../workloads.ts';

type Queryable = pg.Pool | pg.PoolClient;

export const openPool = (url: string, config?: pg.PoolConfig): pg.Pool =>
  new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0, ...config });

export async function transfer(db: Queryable): Promise<void> {
  const { aid, bid, tid, delta } = drawTransfer();
  await db.query('update accounts set abalance = abalance + $1 where aid = $2', [delta, aid]);
  const { rows } = await db.query('select abalance from accounts where aid = $1', [aid]);
  if (rows.length !== 1) throw new Error(`Account ${aid} was not read.`);
  await db.query('update tellers set tbalance = tbalance + $1 where tid = $2', [delta, tid]);
  await db.query('update branches set bbalance = bbalance + $1 where bid = $2', [delta, bid]);
  await db.query(
    'insert into history (tid, bid, aid, delta, mtime) values ($1, $2, $3, $4, current_timestamp)',
    [tid, bid, aid, delta],
  );
}

export async function placeOrder(db: Queryable): Promise<void> {
  const { rows } = await db.query('insert into orders (customer) values ($1) returning id', [CUSTOMER]);
  const [{ id }] = rows;
  const text = 'insert into order_lines (order_id, line, product, quantity) values ($1, $2, $3, $4)';
  await Promise.all(
    LINES.map(({ line, product, quantity }) => db.query(text, [id, line, product, quantity])),
  );
}
