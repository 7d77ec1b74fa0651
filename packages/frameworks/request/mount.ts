import type { ServerResponse } from 'node:http';
import { type Attachment, attachmentOf } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { type AnyOptions, checkSecondMount } from './check-options.js';
import { choose } from './choose.js';
import type { Exchange } from './exchange.js';
import type { RequestOptions } from './options.js';
import { RequestTransaction } from './request-transaction.js';

// Every copy of the package finds a request's transaction here, so its shape is part of their protocol.
const MOUNT = Symbol.for('aftercommit.request');

interface Mount {
  readonly attachment: Attachment;
  readonly options: AnyOptions;
  readonly transaction: Pick<RequestTransaction, 'isLeft' | 'rejoin' | 'fail'>;
}

type Mounted = ServerResponse & { [MOUNT]?: Mount };

/**
 * Gives the request a transaction, or calls `next` if it is left out or has one already.
 * Throws, before anything has run, if the options cannot be honoured.
 */
export function mount<Request, Response>(
  exchange: Exchange<Request, Response>,
  options: RequestOptions<Request, Response>,
  next: () => void,
): void {
  const { isWanted, database } = choose(options, exchange.request);
  if (!isWanted) return next();
  const response: Mounted = exchange.rawResponse;
  const first = response[MOUNT];
  if (first && !first.transaction.isLeft) {
    checkSecondMount(first.attachment, first.options, options, database);
    return void first.transaction.rejoin(next);
  }
  if (response.headersSent) {
    throw new TransactionUsageError(
      'The handler did not run: the response began before the transaction, so it cannot wait for COMMIT. ' +
        'Mount the transaction earlier, or leave this request out with "when".',
    );
  }
  const attachment = attachmentOf(database);
  RequestTransaction.open(attachment, exchange, options, (transaction) => {
    response[MOUNT] = { attachment, options, transaction };
  });
}

/** Whether error handlers have taken the request over, outside of the transaction that it had. */
export const isLeft = (response: Mounted): boolean => response[MOUNT]?.transaction.isLeft === true;

/** Runs `fn` in the request's transaction, if it has one, whichever context the caller has been left with. */
export function rejoinRequest(response: Mounted, fn: () => unknown): unknown {
  const mounted = response[MOUNT];
  return mounted ? mounted.transaction.rejoin(fn) : fn();
}

/** Rolls back the request's transaction, if it has one, and then calls `pass` outside of it. */
export function failRequest(response: Mounted, error: unknown, pass: (error: unknown) => void): void {
  const mounted = response[MOUNT];
  if (mounted) mounted.transaction.fail(error, pass);
  else pass(error);
}
