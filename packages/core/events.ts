import { channel } from 'node:diagnostics_channel';
import { performance } from 'node:perf_hooks';
import type { CallbackInfo, Transaction } from './api.js';
import { debug, kindOf } from './debug.js';

/** The message on every `aftercommit:*` channel but `aftercommit:callback` and `aftercommit:connect`. */
export interface TransactionEvent {
  /** The transaction or savepoint that it is about. */
  readonly transaction: Transaction;
  /** The cause, on `rollback`, `unknown` and `retry`. */
  readonly error?: unknown;
}

/** The message on `aftercommit:callback`, published when a callback has run. */
export interface CallbackEvent extends CallbackInfo {
  /** How long it ran. */
  readonly milliseconds: number;
  /** Whether it threw. `error` is what it threw. */
  readonly failed: boolean;
  readonly error: unknown;
}

/** The message on `aftercommit:connect`, published when a transaction's wait for its connection is over. */
export interface ConnectEvent extends TransactionEvent {
  /** How long it waited. */
  readonly milliseconds: number;
  /** Whether it got none. `error` says why. */
  readonly failed: boolean;
}

export const channels = {
  connect: channel('aftercommit:connect'),
  begin: channel('aftercommit:begin'),
  savepoint: channel('aftercommit:savepoint'),
  commit: channel('aftercommit:commit'),
  rollback: channel('aftercommit:rollback'),
  unknown: channel('aftercommit:unknown'),
  retry: channel('aftercommit:retry'),
  callback: channel('aftercommit:callback'),
};

export function publish(
  name: Exclude<keyof typeof channels, 'callback' | 'connect'>,
  transaction: Transaction,
  error?: unknown,
): void {
  debug?.(transaction, name, kindOf(error));
  const target = channels[name];
  if (target.hasSubscribers) target.publish({ transaction, error } satisfies TransactionEvent);
}

export function publishConnect(transaction: Transaction, connecting: Promise<unknown>): void {
  if (!channels.connect.hasSubscribers) return;
  const started = performance.now();
  const announce = (failed: boolean, error: unknown): void => {
    const event: ConnectEvent = { transaction, milliseconds: performance.now() - started, failed, error };
    channels.connect.publish(event);
  };
  connecting.then(
    () => announce(false, undefined),
    (error: unknown) => announce(true, error),
  );
}

/** Wraps work, which a channel cannot. It calls `run` once, at once, and passes on its result. */
export interface Tracer {
  /** Around an outermost call: all its attempts and its callbacks. */
  transaction<T>(name: string | undefined, run: () => Promise<T>): Promise<T>;
  callback(info: CallbackInfo, run: () => Promise<unknown>): Promise<unknown>;
}
