import { ignore } from '#seam';
import { SYNC } from './messages.js';

const SYNC_TYPE = 0x53;
const DESCRIBE_TYPE = 0x44;

/** Stands in for a socket while pg writes statements, so that a pipeline leaves as one piece with one Sync. */
export class MessageBuffer {
  readonly writable = true;
  readonly cork = ignore;
  readonly uncork = ignore;
  /** For a statement that is known to return no rows. */
  dropsDescribe = false;
  readonly #messages: Buffer[] = [];
  #bytes = 0;

  /** A place to go back to. */
  get position(): number {
    return this.#messages.length;
  }

  get bytes(): number {
    return this.#bytes;
  }

  /** For pg, which writes whole messages, one at a time. */
  write(message: Buffer): boolean {
    const type = message[0];
    if (type !== SYNC_TYPE && !(type === DESCRIBE_TYPE && this.dropsDescribe)) this.add(message);
    return true;
  }

  add(messages: Buffer): void {
    this.#messages.push(messages);
    this.#bytes += messages.length;
  }

  truncate(position: number): void {
    for (const dropped of this.#messages.splice(position)) this.#bytes -= dropped.length;
  }

  finish(): Buffer {
    this.add(SYNC);
    return Buffer.concat(this.#messages, this.#bytes);
  }

  /** The end of a finished pipeline. */
  from(position: number): Buffer[] {
    return this.#messages.slice(position);
  }
}
