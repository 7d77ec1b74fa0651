import { setTimeout } from 'node:timers/promises';
import { queryOnce } from '../../support/servers.ts';
import { PRODUCTS } from '../schema.ts';
import { openShop } from '../shop.ts';
import { audit } from './audit.ts';
import { type Load, sendOrders } from './clients.ts';

export interface Report {
  readonly framework: string;
  /** How many requests ended in each way. */
  readonly endings: Record<string, number>;
  readonly faults: string[];
}

const RECEIPT_LIMIT = 120_000;

const DOOM_AT_COMMIT = `
  create function fail_at_commit() returns trigger language plpgsql as $$ begin raise 'refused at COMMIT'; end $$;
  create constraint trigger fail_at_commit after insert on orders initially deferred
    for each row when (new.reference like '%-refused') execute function fail_at_commit()`;

const LEFTOVERS = `
  select
    (select count(*) from pg_stat_activity
      where datname = current_database() and state like 'idle in transaction%')::int as idle,
    ((select sum(stock) from products) + (select coalesce(sum(quantity), 0) from orders))::int as goods`;

const ALL_GOODS = PRODUCTS.reduce((sum, { stock }) => sum + stock, 0);

/** Sends `load` to each framework's shop in turn, on an empty database, and audits what is left. */
export async function drive(databaseUrl: string, load: Load): Promise<Report[]> {
  const callbacks = new Map<string, number>();
  const receipts = new Set<string>();
  const shop = await openShop(
    databaseUrl,
    {
      announce: ({ reference }) => callbacks.set(reference, (callbacks.get(reference) ?? 0) + 1),
      mailReceipt: ({ reference }) => receipts.add(reference),
    },
    () => {},
  );

  async function driveOne(framework: string, url: string): Promise<Report> {
    const sent = await sendOrders(url, framework, load);
    await shop.database.drain();
    const deadline = Date.now() + RECEIPT_LIMIT;
    while ((await shop.outbox.stats()).backlog > 0 && Date.now() < deadline) await setTimeout(100);

    const orders = await queryOnce<{ reference: string }>(databaseUrl, 'select reference from orders');
    const rows = new Set(orders.map(({ reference }) => reference));
    const faults = audit(sent, { rows, callbacks, receipts });
    const [left] = await queryOnce<{ idle: number; goods: number }>(databaseUrl, LEFTOVERS);
    if (left?.idle !== 0) faults.push(`${left?.idle} connections are idle in transaction`);
    if (left?.goods !== ALL_GOODS) faults.push(`stock and orders add up to ${left?.goods}, not ${ALL_GOODS}`);

    const endings: Record<string, number> = {};
    for (const { reference, status } of sent) {
      const ending = status ?? (rows.has(reference) ? 'left, committed' : 'left, rolled back');
      endings[ending] = (endings[ending] ?? 0) + 1;
    }
    return { framework, endings, faults };
  }

  try {
    await queryOnce(databaseUrl, DOOM_AT_COMMIT);
    return [await driveOne('Express', shop.urls.Express), await driveOne('Fastify', shop.urls.Fastify)];
  } finally {
    await shop.close();
  }
}
