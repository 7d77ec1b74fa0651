// All that this folder assumes about the insides of cls-hooked.
import { createHook } from 'node:async_hooks';
import { override } from '#seam';
import type { Namespace } from './namespace.js';

const KEPT = Symbol('aftercommit.context');

/**
 * A namespace maps each promise's id to its context until that promise is collected. An ended transaction can
 * lead back to its own promises, as through the stack of its error, and then none of them ever is. So the
 * contexts that `matter` are kept by their promise, as AsyncLocalStorage does it, and the map only refers to them.
 */
export function holdWeakly(namespace: Namespace, matters: (context: object) => boolean): void {
  const contexts = (namespace as { _contexts?: Map<number, object> })._contexts;
  if (!contexts) return;
  const stored = contexts.get.bind(contexts);
  const references = new WeakMap<object, WeakRef<object>>();

  override(contexts, {
    get(id: number): object | undefined {
      const entry = stored(id);
      return entry instanceof WeakRef ? (entry as WeakRef<object>).deref() : entry;
    },
  });
  // Hooks run in the order in which they were enabled, so the namespace has already made its entry.
  createHook({
    init(id: number, _type: string, _trigger: number, resource: object): void {
      const context = stored(id);
      if (!context || !matters(context) || !Reflect.set(resource, KEPT, context)) return;
      let reference = references.get(context);
      if (!reference) references.set(context, (reference = new WeakRef(context)));
      contexts.set(id, reference);
    },
  }).enable();
}
