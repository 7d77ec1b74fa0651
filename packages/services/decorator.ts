import { findMethods, methodLabel } from './find-methods.js';
import {
  checkServiceOptions,
  type Method,
  type TransactionalObjectOptions,
  wrapFunction,
} from './wrap-function.js';

type AsyncMethod = (...args: never[]) => PromiseLike<unknown>;
type Class = abstract new (...args: never[]) => unknown;

/** For a method or a class, as a standard decorator or as a legacy one. */
export interface TransactionalDecorator {
  <Fn extends AsyncMethod>(method: Fn, context: { readonly kind: 'method' }): Fn;
  (target: Class, context?: { readonly kind: 'class' }): void;
  <Fn extends AsyncMethod>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Fn>,
  ): TypedPropertyDescriptor<Fn>;
}

/** What `reflect-metadata` adds to `Reflect`, if the program has loaded it. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata?(key: unknown, target: object): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object): void;
}

/** Marks a method that has its own decorator, whose options win over those of its class. */
const DECORATED = Symbol.for('aftercommit.decorated');

function decorate(method: Method, label: string, options: TransactionalObjectOptions | undefined): Method {
  const wrapped = Object.assign(wrapFunction(method, label, options), { [DECORATED]: true });
  const metadata = Reflect as Metadata;
  for (const key of metadata.getOwnMetadataKeys?.(method) ?? []) {
    metadata.defineMetadata?.(key, metadata.getOwnMetadata?.(key, method), wrapped);
  }
  return wrapped;
}

function decorateClass(prototype: object, options: TransactionalObjectOptions | undefined): void {
  for (const [key, method] of findMethods('@Transactional', prototype, options?.methods)) {
    if (DECORATED in method) continue;
    const value = decorate(method, methodLabel(prototype, key), options);
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
}

/**
 * Runs a method, or each async method of a class, through `inTransaction`.
 *
 * @example
 * class Orders {
 *   \@Transactional({ retry: { attempts: 3 } })
 *   async place(order: NewOrder) { … }
 * }
 */
export function Transactional(options?: TransactionalObjectOptions): TransactionalDecorator {
  if (arguments.length > 1 || typeof options === 'function') {
    throw new TypeError('@Transactional: write @Transactional(), with parentheses.');
  }
  checkServiceOptions('@Transactional', options, true);

  const decorator = (
    target: object | undefined,
    context?: string | symbol | DecoratorContext,
    descriptor?: PropertyDescriptor,
  ): unknown => {
    const isStandard = typeof context === 'object';
    if (typeof target === 'function' && (isStandard ? context.kind === 'class' : context === undefined)) {
      return decorateClass(target.prototype as object, options);
    }
    const key = (isStandard ? context.name : context) ?? '';
    const method: unknown = isStandard ? context.kind === 'method' && target : descriptor?.value;
    if (!target || typeof method !== 'function') {
      throw new TypeError(
        `@Transactional: "${String(key)}" is not a method. Wrap a field in transactional().`,
      );
    }
    checkServiceOptions('@Transactional', options, false);
    const value = decorate(method as Method, isStandard ? String(key) : methodLabel(target, key), options);
    return isStandard ? value : { ...descriptor, value };
  };
  return decorator as TransactionalDecorator;
}
