import { ignore } from '#core';
import type { OwnSql } from './control-sql.js';
import type { Wire } from './pg-insides.js';

const SYNC = Buffer.from([0x53, 0, 0, 0, 4]);

const drafts = new WeakMap<Wire, Draft>();

/** Gathers the messages of one flight, to send them as one piece that ends in the only Sync. */
export class Draft {
  /** What pg writes on this one is gathered, and its Sync is left out. */
  readonly wire: Wire;
  readonly #real: Wire;
  #messages: Buffer[] = [];

  static of(wire: Wire): Draft {
    let draft = drafts.get(wire);
    if (!draft) drafts.set(wire, (draft = new Draft(wire)));
    return draft;
  }

  private constructor(real: Wire) {
    const write = (message: Buffer): boolean => this.#messages.push(message) > 0;
    const stream = { writable: true, write, cork: ignore, uncork: ignore };
    this.wire = Object.create(real, { stream: { value: stream }, sync: { value: ignore } }) as Wire;
    this.#real = real;
  }

  add(list: readonly OwnSql[]): void {
    for (const sql of list) this.#messages.push(sql.messages);
  }

  send(): void {
    const messages = this.#messages;
    const { stream } = this.#real;
    this.#messages = [];
    messages.push(SYNC);
    if (stream.writable) stream.write(Buffer.concat(messages));
  }
}
