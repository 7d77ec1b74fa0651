import type { Connection, Statement } from '../driver.js';
import { type Deferred, deferred } from '../promises.js';
import type { Scope } from '../scopes/scope.js';
import { stopStatement } from './cancel.js';

/** One use of the connection: a statement, or with none a rollback. */
export class QueuedStatement {
  readonly scope: Scope;
  readonly statement: Statement | undefined;
  /** The block that cannot end before it has. */
  readonly waitingScope: Scope;
  /** Whether its turn came while others were running. */
  isPipelined = false;
  /** Whether the driver has it, so that another may follow. */
  isSent = false;

  #finished: Deferred<void> | undefined = undefined;
  #stopping: Promise<void> | undefined = undefined;

  constructor(scope: Scope, statement: Statement | undefined, waitingScope = scope) {
    this.scope = scope;
    this.statement = statement;
    this.waitingScope = waitingScope;
  }

  /** Only for one that is running. */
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
