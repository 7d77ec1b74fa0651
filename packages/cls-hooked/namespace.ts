/** A cls-hooked namespace, described so that this module needs neither cls-hooked nor its types. */
export interface Namespace {
  active: object | null;
  createContext(): object;
  enter(context: object): void;
  exit(context: object): void;
}

export function isNamespace(value: unknown): value is Namespace {
  if (typeof value !== 'object' || value === null || !('active' in value)) return false;
  return ['createContext', 'enter', 'exit'].every((key) => typeof Reflect.get(value, key) === 'function');
}

/** Where cls-hooked notes an error's context, for `namespace.fromException`. */
const ERROR_CONTEXT = 'error@context';

/**
 * cls-hooked's own `runPromise` stays in its context until the promise settles, so that all code with no context
 * of its own runs in it meanwhile, and would join its transaction. This one leaves when `fn` returns.
 */
export function runPromise(namespace: Namespace, fn: (context: object) => unknown): Promise<unknown> {
  const context = namespace.createContext();
  let result: Partial<Promise<unknown>> | undefined;
  namespace.enter(context);
  try {
    result = fn(context) as typeof result;
    if (!result?.then || !result.catch) throw new Error('fn must return a promise.');
    return result.catch((error: unknown) => {
      if (typeof error === 'object' && error !== null) Reflect.set(error, ERROR_CONTEXT, context);
      throw error;
    });
  } finally {
    namespace.exit(context);
  }
}
