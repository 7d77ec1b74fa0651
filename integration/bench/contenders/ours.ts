import { afterCommit, inTransaction, skipTransaction, transaction } from 'aftercommit';
import type { Contender } from '../contender.ts';

type Query = () => PromiseLike<unknown>;

/** The same service code on either adapter. */
export function ours(insert: Query, select: Query, committed: () => void): Contender {
  const create = () =>
    inTransaction(async () => {
      await insert();
      await afterCommit(committed);
    });
  const createThree = () =>
    inTransaction(async () => {
      await insert();
      await transaction(insert);
      await insert();
      await afterCommit(committed);
    });
  return {
    hasCallback: true,
    work: { insert: create, savepoint: createThree, single: () => skipTransaction(create), outside: select },
  };
}
