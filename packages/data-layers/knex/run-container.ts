import type { Container, Transactor } from './knex-insides.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Calls `onOver` when a container has thrown or its promise has settled, just before knex ends its transaction. */
export function runContainer(container: Container, trx: Transactor, onOver: () => void): unknown {
  const fail = (error: unknown): never => {
    onOver();
    throw error;
  };
  try {
    const result = container(trx);
    return isThenable(result) ? result.then((value) => (onOver(), value), fail) : result;
  } catch (error) {
    return fail(error);
  }
}
