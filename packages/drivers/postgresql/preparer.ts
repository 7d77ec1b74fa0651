import { createHash, randomBytes } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import type { Client, ServerError } from './pg-insides.js';
import { type Pool, PreparedStatements } from './prepared-statements.js';

/** Bounds on the texts that are remembered as seen. */
const MOST_TEXTS = 4000;
const MOST_CHARACTERS = 4_000_000;

/** A migration from elsewhere can change the type that a parameter should have, and cause no error that tells. */
const LIFETIME = 60_000;

const NO_SUCH_STATEMENT = '26000';
const NO_PRIVILEGE = '42501';
/** It raises "cached plan must not change result type", a message that may be translated. */
const RESULT_CHANGED = 'RevalidateCachedQuery';

/** What the connections of one pool share for `prepare`: which texts repeat, and news of a changed schema. */
export class Preparer implements Pool {
  /** Behind a pooler, a name could otherwise meet another process's statement. */
  readonly #prefix = `aftercommit_${randomBytes(8).toString('hex')}_`;
  readonly #connections = new Map<Client, PreparedStatements>();
  readonly #seen = new Set<string>();
  #characters = 0;
  #count = 0;
  #isOn = true;
  #expires = 0;
  /** How often the schema has been seen to change. */
  #changes = 0;

  /** None once the server has shown that it loses them. */
  statementsOf(client: Client): PreparedStatements | undefined {
    if (!this.#isOn || !client.connection) return undefined;
    const now = performance.now();
    if (now > this.#expires) {
      this.#expires = now + LIFETIME;
      for (const each of this.#connections.values()) each.forgetAll();
    }
    let statements = this.#connections.get(client);
    if (!statements) {
      this.#connections.set(client, (statements = new PreparedStatements(this, client.connection)));
      client.connection.once('end', () => this.#connections.delete(client));
    }
    return statements;
  }

  nameIfRepeated(text: string): string | undefined {
    if (this.#seen.has(text)) return this.#isOn ? this.#prefix + (this.#count++).toString(36) : undefined;
    if (this.#seen.size >= MOST_TEXTS || this.#characters >= MOST_CHARACTERS) {
      this.#seen.clear();
      this.#characters = 0;
    }
    this.#seen.add(text);
    this.#characters += text.length;
    return undefined;
  }

  textToParse(text: string, context: string): string {
    if (this.#changes === 0 && context === '') return text;
    const schema = this.#changes === 0 ? '' : this.#prefix + this.#changes;
    return `${text}\n-- ${createHash('sha256').update(schema).update(context).digest('hex').slice(0, 16)}`;
  }

  forgetAll(): void {
    this.#changes++;
    for (const statements of this.#connections.values()) statements.forgetAll();
  }

  noteError({ code, message, routine }: ServerError, key: string | undefined): void {
    if (code === NO_SUCH_STATEMENT && message.includes(this.#prefix)) this.#turnOff();
    // Behind a pooler, a statement that is new here may be old on the server.
    if (routine === RESULT_CHANGED) return this.forgetAll();
    if (key === undefined) return;
    // A statement keeps the types of its result and parameters, which a migration may have changed. Bad input
    // gives class 22 as well, so that costs only the one statement.
    if (code.startsWith('22')) for (const statements of this.#connections.values()) statements.forget(key);
    else if (code.startsWith('0A') || (code.startsWith('42') && code !== NO_PRIVILEGE)) this.forgetAll();
  }

  #turnOff(): void {
    if (!this.#isOn) return;
    this.#isOn = false;
    this.forgetAll();
    process.emitWarning(
      'The server has lost a prepared statement, so one transaction was rolled back and "prepare" is now off. ' +
        'Remove that option, or use a pooler that supports prepared statements, such as PgBouncer 1.21 or later.',
      { type: 'AftercommitWarning', code: 'PREPARE_TURNED_OFF' },
    );
  }
}
