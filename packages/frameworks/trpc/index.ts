import type { OperationOptions } from '../operation/options.js';
import { checkOperationOptions, runOperation } from '../operation/run-operation.js';

/** One call of a procedure, as tRPC shows it to middleware. */
export interface ProcedureCall<Context = unknown, Meta = unknown> {
  readonly ctx: Context;
  readonly type: 'query' | 'mutation' | 'subscription';
  /** Such as `orders.place`. */
  readonly path: string;
  readonly meta: Meta | undefined;
  /** Present if `.input()` comes before the middleware. */
  readonly input: unknown;
  readonly signal?: AbortSignal | undefined;
}

/** The options of `transactionMiddleware`. */
export type TransactionMiddlewareOptions<Context = unknown, Meta = unknown> = OperationOptions<
  ProcedureCall<Context, Meta>
>;

/** What tRPC's `next()` resolves. It never rejects. */
interface MiddlewareResult {
  readonly ok: boolean;
  readonly error?: unknown;
}

/** Middleware for a procedure's `use`. It adds nothing to the context. */
export type TransactionMiddleware<Context = unknown, Meta = unknown> = <Result extends MiddlewareResult>(
  call: ProcedureCall<Context, Meta> & { readonly next: () => Promise<Result> },
) => Promise<Result>;

async function check<Result extends MiddlewareResult>(result: Result): Promise<Result> {
  if (!result) throw new TypeError('The procedure was rolled back: later middleware did not return next().');
  if (!result.ok) throw result.error;
  return result;
}

/**
 * Runs each mutation in a transaction of its own, or in a savepoint inside a request's. If it fails, only its own
 * work is undone, and a failed COMMIT is its error. Put it before `.output()`, so that a bad output rolls back.
 *
 * @example
 * export const procedure = t.procedure.use(transactionMiddleware());
 */
export function transactionMiddleware<Context = unknown, Meta = unknown>(
  options: TransactionMiddlewareOptions<Context, Meta> = {},
): TransactionMiddleware<Context, Meta> {
  if (typeof (options as { next?: unknown } | null)?.next === 'function') {
    throw new TypeError(
      'transactionMiddleware got a call for its options. Use its result: t.procedure.use(transactionMiddleware()).',
    );
  }
  const checked = checkOperationOptions('transactionMiddleware', options);
  return async function transaction(call) {
    const { type, path, signal } = call;
    return runOperation(
      { call, type, defaultName: path, signal, proceed: () => call.next(), check },
      checked,
    );
  };
}
