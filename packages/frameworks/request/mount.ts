import type { ServerResponse } from 'node:http';
import { type Attachment, attachmentOf } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import { type AnyOptions, checkSecondMount } from './check-options.js';
import { choose } from './choose.js';
import type { Exchange } from './exchange.js';
import type { RequestOptions } from './options.js';
import { keepTenantInEvents } from './request-events.js';
import { RequestTransaction } from './request-transaction.js';
import { currentTenant, withTenant } from './tenant.js';

// Every copy of the package finds a request's transaction and database here, so they are part of their protocol.
const MOUNT = Symbol.for('aftercommit.request');
const TENANT = Symbol.for('aftercommit.request.database');

interface Mount {
  readonly attachment: Attachment;
  readonly options: AnyOptions;
  readonly transaction: Pick<RequestTransaction, 'isLeft' | 'rejoin' | 'fail' | 'conclude' | 'decline'>;
}

type Mounted = ServerResponse & { [MOUNT]?: Mount; [TENANT]?: Database };

/**
 * Gives the request a transaction, or calls `next` if it is left out or has one already.
 * Throws, before anything has run, if the options cannot be honoured.
 */
export function mount<Request, Response>(
  exchange: Exchange<Request, Response>,
  options: RequestOptions<Request, Response>,
  next: () => void,
): void {
  const choice = choose(options, exchange.request);
  const response: Mounted = exchange.rawResponse;
  if (!choice.isWanted) {
    if (!choice.tenant || hasTransaction(response)) return next();
    if (!response[TENANT]) keepTenantInEvents(exchange.rawRequest, response, () => response[TENANT]);
    response[TENANT] = choice.tenant;
    exchange.keepContext?.();
    return withTenant(choice.tenant, next);
  }
  const first = response[MOUNT];
  if (first && !first.transaction.isLeft) {
    checkSecondMount(first.attachment, first.options, options, choice.database);
    return void first.transaction.rejoin(next);
  }
  if (response.headersSent) {
    throw new TransactionUsageError(
      'The handler did not run: the response began before the transaction, so it cannot wait for COMMIT. ' +
        'Mount the transaction earlier, or leave this request out with "when".',
    );
  }
  const tenant = choice.tenant ?? currentTenant() ?? response[TENANT];
  const attachment = attachmentOf(choice.database ?? tenant);
  if (tenant) response[TENANT] = tenant;
  RequestTransaction.open(attachment, tenant, exchange, options, (transaction) => {
    response[MOUNT] = { attachment, options, transaction };
  });
}

/** Whether error handlers have taken the request over, outside of the transaction that it had. */
export const isLeft = (response: Mounted): boolean => response[MOUNT]?.transaction.isLeft === true;

export const hasTransaction = (response: Mounted): boolean => response[MOUNT]?.transaction.isLeft === false;

/** Runs `fn` under the request's database, if one was picked for it. */
export const withTenantOf = <T>(response: Mounted, fn: () => T): T => withTenant(response[TENANT], fn);

/** Runs `fn` in the request's transaction, if it has one, whichever context the caller has been left with. */
export function rejoinRequest(response: Mounted, fn: () => unknown): unknown {
  const mounted = response[MOUNT];
  return mounted ? mounted.transaction.rejoin(fn) : withTenantOf(response, fn);
}

/** Rolls back the request's transaction, if it has one, and then calls `pass` outside of it. */
export function failRequest(response: Mounted, error: unknown, pass: (error: unknown) => void): void {
  const mounted = response[MOUNT];
  if (mounted) mounted.transaction.fail(error, pass);
  else withTenantOf(response, () => pass(error));
}

/**
 * Decides now, for a handler that has returned its response as a value. `done` is called when that may go out. If it
 * may not, the exchange's `report` is called instead.
 */
export function concludeRequest(response: Mounted, done: () => void): void {
  const mounted = response[MOUNT];
  if (mounted) mounted.transaction.conclude(done);
  else done();
}

/** Rolls back the request's transaction, if that is undecided. Whatever is answered still goes out. */
export function declineRequest(response: Mounted, reason: unknown): void {
  response[MOUNT]?.transaction.decline(reason);
}
