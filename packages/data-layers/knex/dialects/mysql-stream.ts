import type { Readable, Transform } from 'node:stream';
import { type Handle, type MysqlStatement, shapeOf } from '#drivers/mysql';
import { ignore } from '#seam';
import type { Cursor } from 'aftercommit';
import type { NativeClient, DeferredConnection } from '../dialect.js';
import type { QueryObject } from '../knex-insides.js';
import { labelled } from './run-query.js';

/**
 * Carries the rows of one statement to knex's stream. mysql2 ends its own stream even when that was cut short,
 * so the end is held back until the statement is known to have succeeded.
 */
class RowPipe implements Cursor {
  readonly readOnly: boolean;
  readonly #target: Transform;
  #rows: Readable | undefined = undefined;
  #steps = 0;

  constructor(target: Transform, readOnly: boolean) {
    this.#target = target;
    this.readOnly = readOnly;
    // mysql2 then reads the remaining rows and drops them.
    target.once('close', () => this.#rows?.destroy());
  }

  get isOpen(): boolean {
    return this.#rows !== undefined;
  }

  /** What knex gets for a connection. `resolve` or `reject` is called when the server has sent all. */
  standIn(handle: Handle, resolve: () => void, reject: (error: unknown) => void): object {
    const query = (options: { sql: string }, values: unknown): object => {
      const command = handle.query(options, values).on('error', reject).on('end', resolve);
      const stream = (streamOptions: unknown): object => {
        const rows = (this.#rows = command.stream(streamOptions).on('error', ignore));
        const pipe = (): void => {
          rows.pipe(this.#target, { end: false });
          rows.on('data', () => this.#steps++);
        };
        return { on: ignore, pipe };
      };
      return { stream };
    };
    return { ...handle, query };
  }

  progress(): number {
    const waitsForReader = this.#rows?.isPaused() === true && !this.#rows.destroyed;
    if (!waitsForReader) this.#steps++;
    return this.#steps - this.#target.readableLength;
  }

  end(): void {
    if (this.#rows?.readableEnded === false) this.#rows.once('end', () => this.#target.end());
    else this.#target.end();
  }

  close(error: unknown): void {
    const reason = error instanceof Error ? error : new Error('The transaction was rolled back.');
    // Nobody may be listening to a stream that nobody reads.
    this.#target.on('error', ignore).destroy(reason);
  }
}

/** Resolves when `stream` has closed. */
export async function runStream(
  native: NativeClient,
  deferred: DeferredConnection,
  query: QueryObject,
  stream: Transform,
  options: unknown,
): Promise<void> {
  const shape = shapeOf(query.sql);
  const cursor = new RowPipe(stream, shape.reads);
  const closed = new Promise((resolve) => stream.once('close', resolve));
  const send = (handle: Handle, client: object): Promise<void> =>
    new Promise((resolve, reject) => {
      if (stream.destroyed) return resolve();
      const connection = labelled(cursor.standIn(handle, resolve, reject), client, deferred, query);
      native.stream(connection, query, stream, options).catch((error: unknown) => {
        // Once it is sent, only the server's answer frees the connection.
        if (!cursor.isOpen) reject(error);
      });
    });
  const statement: MysqlStatement = { text: query.sql, control: shape.control, shape, cursor, send };
  try {
    await deferred.scope.narrow().run(statement);
    cursor.end();
  } catch (error) {
    cursor.close(error);
  }
  await closed;
}
