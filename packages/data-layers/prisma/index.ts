import { PG_RULES, PgDriver, type PgOptions } from '#drivers/postgresql';
import { followPool } from '#pg';
import { attach, type Attachment, checkOptions, override } from '#seam';
import type { Database } from 'aftercommit';
import { newSlot } from '../orm/index.js';
import { AdapterWatch } from './adapter-watch.js';
import { separateBatches } from './batches.js';
import { followAdapter, type Starting } from './follow-adapter.js';
import { followTransactions, keepOurErrors, type TxScopes } from './follow-client.js';
import { clientOf } from './prisma-insides.js';

export type { PgOptions };

const ATTACHMENT = Symbol.for('aftercommit.prisma');

/** A `PrismaClient`, extended or not, described so that this module needs no generated types. */
export interface PrismaClientLike {
  $connect(): Promise<unknown>;
  $transaction(...args: never[]): unknown;
}

/**
 * Makes a Prisma client on `@prisma/adapter-pg`, and all its extensions, follow the current transaction. Its
 * `$transaction` becomes a `transaction()`: a savepoint when nested, with callbacks that wait for the real COMMIT.
 * Call it before the client's first query. If the adapter was given a `pg.Pool`, that pool is attached too.
 *
 * @example
 * const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
 * attachPrisma(prisma);
 * await inTransaction(async () => {
 *   const order = await prisma.order.create({ data: { total: 42 } });
 *   await afterCommit(() => sendReceipt(order));
 * });
 */
export function attachPrisma(prisma: PrismaClientLike, options?: PgOptions): Database {
  const client = clientOf(prisma);
  checkOptions('attachPrisma', options, PG_RULES);
  const existing = (client as { [ATTACHMENT]?: Attachment })[ATTACHMENT];
  if (existing) {
    existing.reattach(options);
    return existing.database;
  }

  const watch = AdapterWatch.of(client);
  const { externalPool } = client._engineConfig.adapter;
  const attachment = externalPool
    ? followPool(externalPool, options).attachment
    : attach(new PgDriver(watch.source(), options), options);
  const starting: Starting = newSlot();
  const scopes: TxScopes = newSlot();
  attachment.onDetach(watch.hook((adapter) => followAdapter(attachment, adapter, starting)));
  attachment.onDetach(followTransactions(attachment, client, watch, starting, scopes));
  attachment.onDetach(separateBatches(attachment, client, scopes));
  attachment.onDetach(keepOurErrors(client._requestHandler));
  attachment.onDetach(override(client, { [ATTACHMENT]: attachment }));
  return attachment.database;
}
