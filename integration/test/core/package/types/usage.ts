import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  currentTransaction,
  type Database,
  inTransaction,
  outsideTransaction,
  skipTransaction,
  type Transaction,
  Transactional,
  transaction,
  transactional,
} from 'aftercommit';
import type { Knex } from 'knex';
import { is } from './expect.ts';

declare const db: Knex;
declare const database: Database;
declare const maybe: boolean;

is<number>()(await transaction(async () => 1));
is<number>()(await inTransaction((tx) => tx.id));
is<number>()(await skipTransaction((tx) => tx.id));
is<string[]>()(await outsideTransaction(() => db('items').pluck<string[]>('name')));
is<{ id: number }[]>()(await transaction(() => db<{ id: number }>('items').select('*')));
is<number>()(await transaction(async () => 1, { catchRollback: false, independent: true }));
is<number | undefined>()(await transaction(async () => 1, { catchRollback: true }));
is<number | undefined>()(await database.transaction(async () => 1, { catchRollback: maybe }));
is<Transaction | undefined>()(currentTransaction());
is<Promise<void>>()(afterRollback((error) => is<unknown>()(error)));
await afterCompletion((outcome) => is<'committed' | 'rolled back' | 'unknown'>()(outcome));
const reindex = batchAfterCommit((ids: number[]) => ids);
is<(item: number) => Promise<void>>()(reindex);

// @ts-expect-error -- A joined block cannot catch a rollback.
await inTransaction(() => 1, { catchRollback: true });
// @ts-expect-error -- No such level.
await transaction(() => 1, { isolation: 'snapshot' });
// @ts-expect-error -- One statement has no isolation.
await skipTransaction(() => 1, { isolation: 'serializable' });
// @ts-expect-error -- No such choice.
await afterCommit(() => 1, { withoutTx: 'run' });

declare function find(id: number): Promise<string>;
declare function find(ids: number[]): Promise<string[]>;
is<string>()(await transactional(find)(1));
is<string[]>()(await transactional(find)([1]));
is<boolean>()(await transactional(async <T>(value: T) => value)(maybe));
is<Promise<number>>()(transactional((a: number) => a)(1));
is<Promise<string[]>>()(transactional(() => db('items').pluck<string[]>('name'))());
is<number | undefined>()(await transactional(async () => 1, { savepoint: true, catchRollback: true })());
// @ts-expect-error -- Arguments keep their types.
await transactional(async (id: number) => id)('1');
const needsThis = transactional(async function (this: { id: number }) {
  return this.id;
});
// @ts-expect-error -- So does this.
await needsThis.call({ id: '1' });

@Transactional({ retry: { attempts: 3 } })
class Orders {
  #count = 0;

  constructor(readonly region: string) {}

  get count(): number {
    return this.#count;
  }

  @Transactional({ savepoint: true })
  async place<T>(order: T): Promise<T> {
    this.#count++;
    return order;
  }

  @Transactional()
  static sweep(this: void, days: number): Promise<number> {
    return Promise.resolve(days);
  }

  // @ts-expect-error -- A synchronous method would start to return a promise.
  @Transactional()
  describe(): string {
    return this.region;
  }
}

@Transactional()
export abstract class Repository {
  async save(): Promise<void> {}
}

is<boolean>()(await new Orders('eu').place(maybe));
is<Orders>()(transactional(new Orders('eu')));
is<Orders>()(transactional(new Orders('eu'), { methods: ['place'] }));
const catching = transactional(
  { size: 1, place: async (id: number) => id },
  { savepoint: true, catchRollback: true },
);
is<number | undefined>()(await catching.place(1));
is<number>()(catching.size);
// @ts-expect-error -- No such method.
transactional(new Orders('eu'), { methods: ['plaec'] });
