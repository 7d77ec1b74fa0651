import { afterCommit, inTransaction, skipTransaction, transaction } from 'aftercommit';
import type { Contender } from '../contender.ts';

type Queries = Record<'insert' | 'select' | 'transfer' | 'placeOrder', () => PromiseLike<unknown>>;

/** The same service code on either adapter. */
export function ours({ insert, select, transfer, placeOrder }: Queries, committed: () => void): Contender {
  const service = (body: () => PromiseLike<unknown>) => () =>
    inTransaction(async () => {
      await body();
      await afterCommit(committed);
    });
  const create = service(insert);
  const createThree = () =>
    inTransaction(async () => {
      await insert();
      await transaction(insert);
      await insert();
      await afterCommit(committed);
    });
  return {
    hasCallback: true,
    work: {
      insert: create,
      savepoint: createThree,
      tpcb: service(transfer),
      order: service(placeOrder),
      single: () => skipTransaction(create),
      outside: select,
    },
  };
}
