import { attachTypeorm } from 'aftercommit/typeorm';
import { DataSource, type EntityManager, EntitySchema } from 'typeorm';
import { type Open, POOL_SIZE, ROW } from '../../contender.ts';
import { ormWork } from './orm-work.ts';

const Item = new EntitySchema<{ id: number; label: string }>({
  name: 'items',
  columns: { id: { type: 'bigint', primary: true, generated: true }, label: { type: 'text' } },
});

export const open: Open = async (url, committed, variant) => {
  const attached = variant === 'attached';
  const extra = { max: POOL_SIZE, idleTimeoutMillis: 0 };
  const source = await new DataSource({ type: 'postgres', url, entities: [Item], extra }).initialize();
  if (attached) attachTypeorm(source);
  return ormWork<EntityManager>(
    {
      transaction: (body) => source.transaction(body),
      savepoint: (tx, body) => tx.transaction(body),
      insert: (tx) => tx.insert(Item, { ...ROW }),
      select: () => source.manager.findBy(Item, { id: 1 }),
    },
    attached,
    committed,
  );
};
