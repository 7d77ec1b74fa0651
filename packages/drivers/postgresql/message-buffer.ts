import { ignore } from '#seam';
import type { OwnSql } from './control-sql.js';

const SYNC = Buffer.from([0x53, 0, 0, 0, 4]);

/** Stands in for a socket while pg writes a statement, so that a pipeline leaves as one piece with one Sync. */
export class MessageBuffer {
  readonly writable = true;
  readonly cork = ignore;
  readonly uncork = ignore;
  readonly #messages: Buffer[] = [];

  /** pg writes whole messages, one at a time. */
  write(message: Buffer): boolean {
    if (message[0] !== SYNC[0]) this.#messages.push(message);
    return true;
  }

  add(list: readonly OwnSql[]): void {
    for (const sql of list) this.#messages.push(sql.messages);
  }

  finish(): Buffer {
    this.#messages.push(SYNC);
    return Buffer.concat(this.#messages);
  }
}
