import { TransactionError } from 'aftercommit';

/** The queue did not answer within `timeout`. The jobs may or may not arrive; their ids make a second add harmless. */
export class QueueTimeoutError extends TransactionError {
  override readonly name = 'QueueTimeoutError';
  readonly code = 'QUEUE_TIMEOUT';
}
