import { IN_TRANSACTION_RULES, type Rules } from '#seam';
import type { InTransactionOptions, Settings } from 'aftercommit';
import { REQUEST_RULES } from '../request/check-options.js';
import type { RequestOptions } from '../request/options.js';

/** How the transaction of one tRPC procedure or one GraphQL root field is opened. */
export interface OperationOptions<Call>
  extends
    Pick<RequestOptions<Call, never>, 'database' | 'isolation' | 'readOnly'>,
    Pick<InTransactionOptions, 'retry' | 'commitOn'> {
  /** Milliseconds for each call, retries included. `Infinity` lifts the database's default. */
  readonly timeout?: number | undefined;
  /** A label for errors and traces. Default: the procedure's path, or the field, such as `Mutation.placeOrder`. */
  readonly name?: string | undefined;
  /** Transaction-local settings. A function is called as the transaction opens. */
  readonly settings?: Settings | ((call: Call) => Settings | undefined) | undefined;
  /**
   * Which calls get a transaction, in place of the rule that mutations do. Subscriptions never get one.
   *
   * @example
   * { when: () => true } // queries too
   */
  readonly when?: ((call: Call) => boolean) | undefined;
}

const { shouldCommit: _decision, awaitCallbacks: _wait, ...shared } = REQUEST_RULES;
const { retry, commitOn } = IN_TRANSACTION_RULES;

export const OPERATION_RULES: Rules = { ...shared, retry, commitOn };
