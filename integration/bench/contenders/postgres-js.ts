import postgres from 'postgres';
import { type Open, POOL_SIZE, ROW } from '../contender.ts';
import { CUSTOMER, drawTransfer, LINES } from '../workloads.ts';

/** Its tagged templates are prepared, and those that wait together are pipelined. */
export const open: Open = (url) => {
  const root = postgres(url, { max: POOL_SIZE, prepare: true });
  return {
    hasCallback: false,
    work: {
      insert: () => root.begin((sql) => sql`insert into items (label) values (${ROW.label})`),
      tpcb: () =>
        root.begin(async (sql) => {
          const { aid, bid, tid, delta } = drawTransfer();
          await sql`update accounts set abalance = abalance + ${delta} where aid = ${aid}`;
          const rows = await sql`select abalance from accounts where aid = ${aid}`;
          if (rows.length !== 1) throw new Error(`Account ${aid} was not read.`);
          await sql`update tellers set tbalance = tbalance + ${delta} where tid = ${tid}`;
          await sql`update branches set bbalance = bbalance + ${delta} where bid = ${bid}`;
          await sql`insert into history (tid, bid, aid, delta, mtime) values (${tid}, ${bid}, ${aid}, ${delta}, current_timestamp)`;
        }),
      order: () =>
        root.begin(async (sql) => {
          const [{ id }] = await sql<
            [{ id: number }]
          >`insert into orders (customer) values (${CUSTOMER}) returning id`;
          await Promise.all(
            LINES.map(
              ({ line, product, quantity }) =>
                sql`insert into order_lines (order_id, line, product, quantity) values (${id}, ${line}, ${product}, ${quantity})`,
            ),
          );
        }),
    },
  };
};
