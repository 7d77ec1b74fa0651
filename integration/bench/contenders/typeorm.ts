import { DataSource, EntitySchema } from 'typeorm';
import {
  addTransactionalDataSource,
  initializeTransactionalContext,
  runInTransaction,
  runOnTransactionCommit,
  StorageDriver,
} from 'typeorm-transactional';
import { type Open, POOL_SIZE, ROW } from '../contender.ts';
import { nestedWork } from './nested-work.ts';

const Item = new EntitySchema<{ id: number; label: string }>({
  name: 'items',
  columns: { id: { type: 'bigint', primary: true, generated: true }, label: { type: 'text' } },
});

export const open: Open = async (url, committed) => {
  initializeTransactionalContext({ storageDriver: StorageDriver.ASYNC_LOCAL_STORAGE });
  const source = new DataSource({
    type: 'postgres',
    url,
    entities: [Item],
    extra: { max: POOL_SIZE, idleTimeoutMillis: 0 },
  });
  await addTransactionalDataSource(source).initialize();
  const items = source.getRepository(Item);
  return {
    hasCallback: true,
    work: nestedWork(
      (body) =>
        runInTransaction(async () => {
          await body();
          runOnTransactionCommit(committed);
        }),
      // Its NESTED propagation takes a second connection. The manager's own nesting makes a savepoint.
      (body) => source.manager.transaction(body),
      () => items.insert({ ...ROW }),
    ),
  };
};
