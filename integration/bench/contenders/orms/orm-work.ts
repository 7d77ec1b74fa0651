import { afterCommit } from 'aftercommit';
import type { Contender } from '../../contender.ts';

interface Orm<Tx> {
  transaction(body: (tx: Tx) => Promise<void>): Promise<unknown>;
  savepoint(tx: Tx, body: (tx: Tx) => Promise<void>): Promise<unknown>;
  insert(tx: Tx): PromiseLike<unknown>;
  /** One row by its key, on the root handle. */
  readonly select: () => PromiseLike<unknown>;
}

/** The ORM's own transactions, as an app has them before and after it attaches. Attached, they have a callback too. */
export function ormWork<Tx>(orm: Orm<Tx>, attached: boolean, committed: () => void): Contender {
  const insertOne = async (tx: Tx): Promise<void> => void (await orm.insert(tx));
  return {
    hasCallback: attached,
    work: {
      insert: () =>
        orm.transaction(async (tx) => {
          await orm.insert(tx);
          if (attached) await afterCommit(committed);
        }),
      savepoint: () =>
        orm.transaction(async (tx) => {
          await orm.insert(tx);
          await orm.savepoint(tx, insertOne);
          await orm.insert(tx);
          if (attached) await afterCommit(committed);
        }),
      outside: orm.select,
    },
  };
}
