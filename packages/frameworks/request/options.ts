import type { Database, Isolation, Settings } from 'aftercommit';

/** How a request's transaction is opened and ended. There is no `retry`, as a request cannot be replayed. */
export interface RequestOptions<Request, Response> {
  /**
   * The database of the transaction. Default: the only one, or the one marked `default`.
   *
   * A function picks one for each request, and the rest of the request runs under `withDatabase`. It is also asked
   * about a request that gets no transaction, and for such a one it may return `undefined`.
   *
   * @example
   * { database: (req) => tenants.get(req.hostname) }
   */
  readonly database?: Database | ((request: Request) => Database | undefined) | undefined;
  /** The isolation level. Default: that given at attach, or else the server's. */
  readonly isolation?: Isolation | undefined;
  /** Opens the transaction `READ ONLY`, so that the server refuses its writes. Default: `false`. */
  readonly readOnly?: boolean | undefined;
  /** Milliseconds until COMMIT is sent, the upload of the body included. `Infinity` lifts the database's default. */
  readonly timeout?: number | undefined;
  /** A label for errors and traces. Default: the method and the route's pattern, such as `POST /orders/:id`. */
  readonly name?: string | undefined;
  /**
   * Transaction-local settings. A function is called at the first statement, when authentication has run.
   *
   * @example
   * { settings: (req) => ({ 'app.tenant_id': tenantOf(req) }) }
   */
  readonly settings?: Settings | ((request: Request) => Settings | undefined) | undefined;
  /**
   * Return `false` to give a request no transaction. It must return a boolean, not a promise.
   *
   * @example
   * { when: (req) => req.method !== 'GET' }
   */
  readonly when?: ((request: Request) => boolean) | undefined;
  /**
   * Decides in place of the rule that a status below 400 commits, as soon as the handler answers. With `false`, the
   * work is rolled back and the response goes out as it is. An error rolls back without asking.
   */
  readonly shouldCommit?: ((request: Request, response: Response) => boolean) | undefined;
  /**
   * Whether the response waits for the callbacks that follow the transaction. With `false` they run beside it, and
   * `database.drain()` waits for them. Default: `true`.
   */
  readonly awaitCallbacks?: boolean | undefined;
}
