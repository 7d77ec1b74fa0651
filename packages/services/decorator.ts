import { type Constructor, decorate, decorateClass } from './decorate-class.js';
import { methodLabel } from './find-methods.js';
import { noteOwnDecorator } from './own-decorators.js';
import { checkServiceOptions, type Method, type TransactionalObjectOptions } from './wrap-function.js';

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

/**
 * Runs a method, or each async method and async arrow field of a class, through `inTransaction`. A method's own
 * decorator wins over that of its class.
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
      return decorateClass(target as Constructor, options);
    }
    const key = (isStandard ? context.name : context) ?? '';
    const method: unknown = isStandard ? context.kind === 'method' && target : descriptor?.value;
    if (!target || typeof method !== 'function') {
      throw new TypeError(
        `@Transactional: "${String(key)}" is not a method. Wrap a field in transactional().`,
      );
    }
    checkServiceOptions('@Transactional', options, false);
    if (!isStandard) noteOwnDecorator(target, key);
    else if (context.kind === 'method' && !context.static) {
      context.addInitializer(function (this: unknown) {
        noteOwnDecorator(Object.getPrototypeOf(this) as object, key);
      });
    }
    const value = decorate(method as Method, isStandard ? String(key) : methodLabel(target, key), options);
    return isStandard ? value : { ...descriptor, value };
  };
  return decorator as TransactionalDecorator;
}
