// What each workload does to the data: its tables, how a round starts, and what it must leave.

/** pgbench's scale 10. Its manual asks for a branch for each client at least, as they queue on that row. */
const BRANCHES = 10;
const TELLERS = 10 * BRANCHES;
const ACCOUNTS = 100_000 * BRANCHES;

const upTo = (last: number): number => 1 + Math.floor(Math.random() * last);

/** The values of one TPC-B transaction, drawn as pgbench draws them. */
export const drawTransfer = () => ({
  aid: upTo(ACCOUNTS),
  bid: upTo(BRANCHES),
  tid: upTo(TELLERS),
  delta: upTo(10_001) - 5001,
});

export const CUSTOMER = 'Customer 1';
export const LINES = Array.from({ length: 10 }, (_, index) => ({
  line: index + 1,
  product: `Product ${index + 1}`,
  quantity: 1 + (index % 3),
}));

interface Data {
  readonly title: string;
  /** Makes the tables, unless they are there. */
  readonly create: string;
  /** Puts them as each round finds them. */
  readonly reset: string;
  /** Selects `ok`: whether they hold what `count` runs leave, and nothing else. */
  readonly check: (count: number) => string;
}

const onItems = (title: string, rows: number): Data => ({
  title,
  create: 'create table if not exists items (id bigserial primary key, label text not null)',
  reset: 'truncate items',
  check: (count) => `select count(*) = ${count * rows} as ok from items`,
});

const tpcb: Data = {
  title: 'TPC-B',
  create: `
    do $$ begin
      if to_regclass('accounts') is not null then return; end if;
      create table branches (bid int primary key, bbalance int, filler char(88));
      create table tellers (tid int primary key, bid int, tbalance int, filler char(84));
      create table history (tid int, bid int, aid int, delta int, mtime timestamp, filler char(22));
      create table accounts with (fillfactor = 90) as
        select aid, (aid - 1) / 100000 + 1 as bid, 0 as abalance, ''::char(84) as filler
        from generate_series(1, ${ACCOUNTS}) aid;
      alter table accounts add primary key (aid);
      analyze accounts;
      -- Reading a row for the first time writes its hint bits, which no contender should pay for.
      perform sum(abalance) from accounts;
    end $$`,
  reset: `
    update accounts set abalance = 0 where aid = any (array(select aid from history));
    truncate branches, tellers, history;
    insert into branches select bid, 0 from generate_series(1, ${BRANCHES}) bid;
    insert into tellers select tid, (tid - 1) / 10 + 1, 0 from generate_series(1, ${TELLERS}) tid`,
  check: (count) => `
    select count(*) = ${count}
      and sum(delta) = (select sum(bbalance) from branches)
      and sum(delta) = (select sum(tbalance) from tellers)
      and sum(delta) = (select sum(abalance) from accounts where aid = any (array(select aid from history))) as ok
    from history`,
};

const order: Data = {
  title: 'An order and ten lines',
  create: `
    create table if not exists orders (id serial primary key, customer text not null);
    create table if not exists order_lines (
      order_id int references orders, line int, product text not null, quantity int not null,
      primary key (order_id, line)
    )`,
  reset: 'truncate orders, order_lines',
  check: (count) => `
    select (select count(*) from orders) = ${count} and count(*) = ${count} as ok
    from (select from order_lines group by order_id having count(*) = ${LINES.length}) whole`,
};

export const WORKLOADS = {
  /** A transaction with one insert. */
  insert: onItems('One insert', 1),
  /** A transaction with an insert, a savepoint with an insert, and an insert. */
  savepoint: onItems('Savepoint work', 3),
  /** pgbench's default transaction: three updates, a select and an insert, one after another. */
  tpcb,
  /** An insert that returns its id, and then ten inserts under `Promise.all`. */
  order,
  /** One insert with no BEGIN. */
  single: onItems('Insert, no BEGIN', 1),
  /** One query outside any transaction. */
  outside: onItems('Query outside', 0),
} as const;

export type Workload = keyof typeof WORKLOADS;
