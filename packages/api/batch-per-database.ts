import type { Database } from '../core/api.js';

type Add<Item> = (item: Item) => Promise<void>;

/** Adds each item to the batch of the database that `pick` gives just then. `make` makes each of those once. */
export function batchPerDatabase<Item>(
  pick: () => Database | undefined,
  make: (database: Database) => Add<Item>,
  withNoDatabase: Add<Item>,
): Add<Item> {
  const batches = new WeakMap<Database, Add<Item>>();
  return (item) => {
    const database = pick();
    if (!database) return withNoDatabase(item);
    let batch = batches.get(database);
    if (!batch) batches.set(database, (batch = make(database)));
    return batch(item);
  };
}
