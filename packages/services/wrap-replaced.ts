import { currentCarrier, currentFrame, type Frame } from '#seam';
import { inShapeOf, type Method, type TransactionalObjectOptions, wrapFunction } from './wrap-function.js';

type Body = () => unknown;

/**
 * As `wrapFunction`, for what another decorator has put in the place of an async method. That may call the method
 * later, as a debounce does. So once the call has succeeded, what it has left behind runs where its caller does.
 */
export function wrapReplaced(
  fn: Method,
  label: string,
  options: TransactionalObjectOptions | undefined,
): Method {
  const open = wrapFunction((body) => (body as Body)(), label, options);
  let hasWarned = false;

  async function call(self: unknown, args: unknown[]): Promise<unknown> {
    const around = currentFrame();
    let own: Frame | undefined;
    const value = await open(() => {
      const frame = currentFrame();
      own = frame && { ...frame };
      return currentCarrier().run(own, () => checked(fn.apply(self, args)));
    });
    // The decorator's timer has kept this very object.
    if (own) Object.assign(own, around ?? { suspended: true, outer: undefined });
    return value;
  }

  function checked(result: unknown): unknown {
    if (
      hasWarned ||
      typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
    ) {
      return result;
    }
    hasWarned = true;
    process.emitWarning(
      `Another decorator of ${label} returned no promise, so what the method does later gets no transaction of ` +
        'its own. Put @Transactional() on the method, below that decorator.',
      { type: 'AftercommitWarning', code: 'DEFERRED_METHOD' },
    );
    return result;
  }

  return inShapeOf(fn, async function (this: unknown, ...args: unknown[]) {
    return call(this, args);
  });
}
