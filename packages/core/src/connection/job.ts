import type { Connection, Statement } from '../driver.js';
import { type Deferred, deferred, settlesWithin } from '../promises.js';
import type { Scope } from '../scopes/scope.js';

/** A cancel that overtakes its statement is lost, so it is repeated. After the last, the connection is cut. */
const CANCELS = 8;
const CANCEL_INTERVAL = 250;

/** Ends a running statement in bounded time. It first gets `grace` milliseconds to end by itself. */
export async function stopStatement(
  connection: Connection | undefined,
  finished: Promise<unknown>,
  grace: number,
): Promise<void> {
  if (await settlesWithin(finished, grace)) return;
  for (let sent = 0; sent < CANCELS; sent++) {
    connection?.cancel();
    if (await settlesWithin(finished, CANCEL_INTERVAL)) return;
  }
  connection?.destroy();
  await finished;
}

/** One use of the connection: a statement, or with none a rollback. */
export class Job {
  readonly scope: Scope;
  readonly statement: Statement | undefined;

  #finished: Deferred<void> | undefined = undefined;
  #stopping: Promise<void> | undefined = undefined;

  constructor(scope: Scope, statement: Statement | undefined) {
    this.scope = scope;
    this.statement = statement;
  }

  /** Only for a job that is running. */
  get finished(): Promise<void> {
    return (this.#finished ??= deferred()).promise;
  }

  finish(): void {
    this.#finished?.resolve();
  }

  stop(connection: Connection | undefined, grace: number): Promise<void> {
    return (this.#stopping ??= stopStatement(connection, this.finished, grace));
  }
}
