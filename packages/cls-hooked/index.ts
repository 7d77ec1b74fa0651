import { currentCarrier, override, replaceCarrier } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { frameIn, NamespaceCarrier } from './carrier.js';
import { isNamespace, type Namespace, runPromise } from './namespace.js';
import { holdWeakly } from './weak-contexts.js';

export type { Namespace };

/**
 * Carries the current transaction in `namespace` instead of AsyncLocalStorage, so that its `bind` and
 * `bindEmitter` carry the transaction too. Call it once, at start-up; it holds for the whole process.
 *
 * @example
 * const namespace = cls.createNamespace('app');
 * useNamespace(namespace);
 */
export function useNamespace(namespace: Namespace): void {
  if (!isNamespace(namespace)) {
    throw new TypeError('useNamespace: expected a cls-hooked namespace, as createNamespace(name) returns.');
  }
  const carrier = currentCarrier();
  // Not `instanceof`: another copy of the package may have made it.
  if ('namespace' in carrier) {
    if (carrier.namespace === namespace) return;
    throw new TransactionUsageError(
      'useNamespace: another namespace already carries the transactions, and it still does. A process has one.',
    );
  }
  override(namespace, { runPromise: (fn: (context: object) => unknown) => runPromise(namespace, fn) });
  holdWeakly(namespace, (context) => frameIn(context) !== undefined);
  replaceCarrier(new NamespaceCarrier(namespace, carrier));
}
