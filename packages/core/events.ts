import { channel } from 'node:diagnostics_channel';
import type { CallbackInfo, Transaction } from './api.js';

/** The message on every `aftercommit:*` channel but `aftercommit:callback`. */
export interface TransactionEvent {
  readonly transaction: Transaction;
  /** The cause, on `rollback`, `unknown` and `retry`. */
  readonly error?: unknown;
}

/** The message on `aftercommit:callback`, published when a callback has run. */
export interface CallbackEvent extends CallbackInfo {
  readonly milliseconds: number;
  readonly failed: boolean;
  readonly error: unknown;
}

export const channels = {
  begin: channel('aftercommit:begin'),
  savepoint: channel('aftercommit:savepoint'),
  commit: channel('aftercommit:commit'),
  rollback: channel('aftercommit:rollback'),
  unknown: channel('aftercommit:unknown'),
  retry: channel('aftercommit:retry'),
  callback: channel('aftercommit:callback'),
};

export function publish(
  name: Exclude<keyof typeof channels, 'callback'>,
  transaction: Transaction,
  error?: unknown,
): void {
  const target = channels[name];
  if (target.hasSubscribers) target.publish({ transaction, error } satisfies TransactionEvent);
}

/** Wraps work, which a channel cannot. It calls `run` once, at once, and passes on its result. */
export interface Tracer {
  /** Around an outermost call: all its attempts and its callbacks. */
  transaction<T>(name: string | undefined, run: () => Promise<T>): Promise<T>;
  callback(info: CallbackInfo, run: () => Promise<unknown>): Promise<unknown>;
}
