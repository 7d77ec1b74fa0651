import type { PgOptions } from 'aftercommit/pg';
import { attachTypeorm } from 'aftercommit/typeorm';
import {
  DataSource,
  type EntityManager,
  EntitySchema,
  type EntitySubscriberInterface,
  QueryFailedError,
} from 'typeorm';
import { onTestFinished } from 'vitest';
import type { Handle, Host } from '../host.ts';

const byDefault = (type: any) => ({ type, default: () => 'default', insert: false });

export const Item = new EntitySchema<any>({
  name: 'items',
  columns: {
    id: { type: 'int', primary: true, generated: true },
    name: { type: 'text' },
    tenant: byDefault('text'),
    big: byDefault('bigint'),
    price: byDefault('numeric'),
    at: byDefault('timestamptz'),
    data: byDefault('jsonb'),
  },
});

export const newDataSource = (url: string, max: number, more: object = {}) =>
  new DataSource({ type: 'postgres', url, poolSize: max, entities: [Item], ...more });

export async function openTypeorm(url: string, max: number, options?: PgOptions) {
  const dataSource = newDataSource(url, max);
  const database = attachTypeorm(dataSource, options);
  await dataSource.initialize();
  const subscribe = (subscriber: EntitySubscriberInterface) => void dataSource.subscribers.push(subscriber);
  const close = async () => dataSource.isInitialized && dataSource.destroy();
  return { dataSource, database, subscribe, close, items: dataSource.getRepository(Item) };
}

function handleOf(manager: EntityManager, items = manager.getRepository(Item)): Handle {
  return {
    insert: (name) => items.insert({ name }),
    find: (name) => items.findOneBy({ name }),
    names: async () => (await items.find()).map(({ name }): string => name).toSorted(),
    raw: (sql) => manager.query(sql),
    transaction(body, options) {
      const run = (tx: EntityManager) => body(handleOf(tx));
      const level = options?.isolation?.toUpperCase() as 'SERIALIZABLE' | undefined;
      return level ? manager.transaction(level, run) : manager.transaction(run);
    },
  };
}

export const typeormHost: Host = {
  name: 'TypeORM',
  has: ['implicit', 'hooks', 'withCommitHook', 'begin'],
  isUniqueViolation: (error) => error instanceof QueryFailedError && (error as any).code === '23505',

  async open(url, max, options) {
    const { dataSource, database, subscribe, close, items } = await openTypeorm(url, max, options);
    subscribe({
      async afterInsert({ queryRunner: { data }, manager, entity }) {
        await data.hook?.();
        if (data.fails) await manager.query('insert into items (name) values ($1)', [entity.name]);
      },
    });
    return {
      database,
      close,
      root: handleOf(dataSource.manager, items),
      clone: () => handleOf(dataSource.createEntityManager(), items.extend({})),
      attachAgain: () => attachTypeorm(dataSource),
      implicit: (name, data) => items.save({ name }, { data }),
      withCommitHook: (name, hook) =>
        dataSource.transaction(async (tx) => {
          subscribe({
            afterTransactionCommit: async ({ queryRunner }) => queryRunner === tx.queryRunner && hook(),
          });
          onTestFinished(() => void dataSource.subscribers.splice(1));
          await tx.insert(Item, { name });
        }),
      async begin() {
        const runner = dataSource.createQueryRunner();
        await runner.startTransaction();
        return {
          tx: handleOf(runner.manager),
          insertWithHook: (name, hook) => runner.manager.save(Item, { name }, { data: { hook } }),
          commit: () => runner.commitTransaction().finally(() => runner.release()),
          rollback: () => runner.rollbackTransaction().finally(() => runner.release()),
        };
      },
    };
  },
};
