import { checkFunction, rules } from '#seam';
import { checkRequestOptions, REQUEST_RULES } from '../request/check-options.js';
import type { RequestOptions } from '../request/options.js';
import { runRequest } from '../returned/run-request.js';

/** The options of `withTransaction`. */
export interface WithTransactionOptions<Req extends Request = Request> extends RequestOptions<Req, Response> {
  /**
   * Picks the errors that are no failure, such as a thrown redirect. For those the transaction commits, and the call
   * still rejects with the error. If the commit fails, that failure is the rejection.
   *
   * @example
   * { commitOn: (error) => error instanceof Response && error.status < 400 }
   */
  readonly commitOn?: ((error: unknown) => boolean) | undefined;
}

const RULES = { ...REQUEST_RULES, commitOn: rules.callable };

/**
 * Runs each call of a fetch handler in one transaction, and returns its response once that has committed.
 * A throw, or a status of 400 or more, rolls back. If the commit fails, the call rejects.
 *
 * @example
 * export const POST = withTransaction(async (request) => {
 *   return Response.json(await orders.place(await request.json()), { status: 201 });
 * });
 */
export function withTransaction<Req extends Request = Request, Rest extends unknown[] = []>(
  handler: (request: Req, ...rest: Rest) => Response | PromiseLike<Response>,
  options: WithTransactionOptions<NoInfer<Req>> = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  checkFunction('withTransaction', 'handler', handler);
  const checked = checkRequestOptions('withTransaction', options, RULES);
  return async function (this: unknown, request, ...rest) {
    if (typeof (request as Partial<Request> | undefined)?.signal?.addEventListener !== 'function') {
      throw new TypeError(
        "withTransaction: the first argument must be a fetch Request. For Node's own request, use aftercommit/express.",
      );
    }
    return runRequest(
      {
        subject: request,
        request,
        environment: rest[0],
        defaultName: () => request.method,
        proceed: async () => ({ response: await handler.call(this, request, ...rest) }),
      },
      checked,
    );
  };
}
