import { PrismaPg } from '@prisma/adapter-pg';
import { attachPrisma } from 'aftercommit/prisma';
import { generatedPrisma } from '../../../support/prisma.ts';
import { type Open, POOL_SIZE, ROW } from '../../contender.ts';
import { ormWork } from './orm-work.ts';

const MODELS = `
model Item {
  id    BigInt @id @default(autoincrement())
  label String

  @@map("items")
}
`;

/** The part of the generated client that is used here. */
interface Client {
  $transaction(body: (tx: Client) => Promise<void>): Promise<unknown>;
  readonly item: Record<'create' | 'findFirst', (args: object) => PromiseLike<unknown>>;
}

export const open: Open = async (url, committed, variant) => {
  const attached = variant === 'attached';
  const { PrismaClient } = await generatedPrisma(MODELS);
  const adapter = new PrismaPg({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 });
  // Its default limits are short for a cold start on a busy machine.
  const prisma = new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
  if (attached) attachPrisma(prisma);
  const root: Client = prisma;
  return ormWork<Client>(
    {
      transaction: (body) => root.$transaction(body),
      savepoint: (tx, body) => tx.$transaction(body),
      insert: (tx) => tx.item.create({ data: ROW }),
      // findUnique would merge the calls of one tick into one query.
      select: () => root.item.findFirst({ where: { id: 1 } }),
    },
    attached,
    committed,
  );
};
