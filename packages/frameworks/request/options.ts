import type { Database, Isolation, Settings } from 'aftercommit';

/** How a request's transaction is opened and ended. There is no `retry`, as a request cannot be replayed. */
export interface RequestOptions<Request, Response> {
  readonly database?: Database | undefined;
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** Milliseconds until COMMIT is sent, the upload of the body included. `Infinity` lifts the database's default. */
  readonly timeout?: number | undefined;
  /** A label for errors and traces. */
  readonly name?: string | undefined;
  /** Transaction-local settings. A function is called at the first statement, when authentication has run. */
  readonly settings?: Settings | ((request: Request) => Settings | undefined) | undefined;
  /** Return `false` to give a request no transaction. */
  readonly when?: ((request: Request) => boolean) | undefined;
  /** Called at the first response call, in place of the rule that a status below 400 commits. */
  readonly shouldCommit?: ((request: Request, response: Response) => boolean) | undefined;
  /** Whether the response waits for the callbacks that follow the transaction. Default: `true`. */
  readonly awaitCallbacks?: boolean | undefined;
}
