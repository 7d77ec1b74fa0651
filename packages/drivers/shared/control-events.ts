import { summarize } from '#seam';
import type { Transaction } from 'aftercommit';

/** A control statement that is about to be sent, or with `error` one that has failed. */
export interface ControlEvent {
  /** The pooled connection. */
  readonly client: object;
  /** The outermost transaction. */
  readonly transaction: Transaction | undefined;
  readonly text: string;
  readonly values?: readonly string[] | undefined;
  readonly error?: unknown;
}

export type ControlListener = (event: ControlEvent) => void;

/** It never throws: a logger must not stand between a transaction and its ROLLBACK. */
export function notify(listener: ControlListener, event: ControlEvent): void {
  try {
    listener(event);
  } catch (error) {
    process.emitWarning(`A query listener threw on ${event.text}: ${summarize(error)}`, 'AftercommitWarning');
  }
}
