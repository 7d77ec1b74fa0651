import type { ScopeRef } from '#seam';
import { TransactionFinishedError } from 'aftercommit';

export const endedError = (): Error =>
  new TransactionFinishedError(
    'This work was refused, because its trx has ended. Use db, or the trx of the transaction around it.',
  );

/** A handle like `scope` that takes no work, where a released savepoint would pass that on to its parent. */
export function refusing(scope: ScopeRef): ScopeRef {
  const reject = (): Promise<never> => Promise.reject(endedError());
  const own: Partial<ScopeRef> = {
    narrow: () => handle,
    run: reject,
    connect: reject,
    begin() {
      throw endedError();
    },
  };
  const handle: ScopeRef = new Proxy(scope, {
    get(target, key) {
      const value: unknown = Reflect.get(Object.hasOwn(own, key) ? own : target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
  return handle;
}
