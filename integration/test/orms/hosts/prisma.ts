import { PrismaPg } from '@prisma/adapter-pg';
import { attachPrisma } from 'aftercommit/prisma';
import { generatedPrisma } from '../../../support/prisma.ts';
import type { Handle, Host } from '../host.ts';

export const { PrismaClient, Prisma } = await generatedPrisma();

const LEVELS = { serializable: 'Serializable', 'repeatable read': 'RepeatableRead' };

/** Prisma's own limits are short for a loaded machine. */
export const PATIENT = { maxWait: 60_000, timeout: 60_000 };

const handleOf = (client: any): Handle => ({
  insert: (name) => client.item.create({ data: { name } }),
  find: (name) => client.item.findUnique({ where: { name } }),
  names: async () => (await client.item.findMany({ orderBy: { name: 'asc' } })).map((item: any) => item.name),
  raw: async (sql) => client.$queryRawUnsafe(sql),
  transaction: (body, { isolation } = {}) =>
    client.$transaction((tx: any) => body(handleOf(tx)), isolation && { isolationLevel: LEVELS[isolation] }),
});

export const prismaHost: Host = {
  name: 'Prisma',
  has: ['implicit', 'setUps'],
  async open(url, max, options) {
    const setUps = new Map<object, number>();
    const onConnect = (client: object) => void setUps.set(client, (setUps.get(client) ?? 0) + 1);
    const adapter = new PrismaPg({ connectionString: url, max, onConnect });
    const prisma = new PrismaClient({ adapter, transactionOptions: PATIENT });
    const database = attachPrisma(prisma, options);
    return {
      database,
      root: handleOf(prisma),
      clone: () =>
        handleOf(prisma.$extends({ query: { $allOperations: ({ args, query }: any) => query(args) } })),
      attachAgain: () => attachPrisma(prisma),
      setUps: () => [...setUps.values()],
      async implicit(name, { fails } = {}) {
        const create = [{ label: name }, { label: fails ? name : `${name} too` }];
        return prisma.item.create({ data: { name, tags: { create } } });
      },
      close() {
        database.detach();
        return prisma.$disconnect();
      },
    };
  },
  isUniqueViolation: (error, atCommit) =>
    atCommit
      ? error.name === 'DriverAdapterError' && error.cause.kind === 'UniqueConstraintViolation'
      : error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002',
};
