import type { Readable } from 'node:stream';
import { ignore } from '#seam';
import type { Cursor } from 'aftercommit';
import { type Answer, plainAnswer } from './answer.js';
import type { Client, Submittable } from './pg-insides.js';

/** The insides of pg-cursor, which pg-query-stream keeps as `cursor`. */
interface Portal {
  readonly text: string;
  state: string;
  _error?: unknown;
  close(callback?: () => void): unknown;
}

type Reader = Submittable & Partial<Readable> & Partial<Portal> & { readonly cursor?: Portal };

function portalOf(reader: Reader): Portal | undefined {
  return reader.cursor ?? (typeof reader.close === 'function' ? (reader as Portal) : undefined);
}

/** The COPY TO of pg-copy-streams takes the socket over, and once destroyed would never read it again. */
function drainCopy(reader: Reader & { _forward?: unknown; _buffer?: unknown }): void {
  if (!reader._forward || !reader._buffer) return;
  reader.push = () => true;
  reader._read?.(0);
}

export function textOf(submittable: Submittable): string | undefined {
  return submittable.text ?? (submittable as Reader).cursor?.text;
}

/** Whether the program decides its pace, as it does not for a `pg.Query`. */
export function holdsConnection(submittable: Submittable): boolean {
  return 'read' in submittable || 'write' in submittable;
}

/** Hands `submittable` to pg, and answers when it no longer needs the connection. */
export function submit(client: Client, submittable: Submittable, answer: (result: Answer) => void): void {
  const original = {
    submit: submittable.submit.bind(submittable),
    handleError: submittable.handleError.bind(submittable),
    handleReadyForQuery: submittable.handleReadyForQuery.bind(submittable),
  };
  let sent = false;
  submittable.submit = (wire) => {
    const error = original.submit(wire);
    sent = !error;
    return error;
  };
  submittable.handleError = (error, wire) => {
    answer(sent ? plainAnswer(error) : { end: 'unsent', ok: false, value: error });
    original.handleError(error, wire);
  };
  submittable.handleReadyForQuery = (wire) => {
    answer(plainAnswer(undefined));
    original.handleReadyForQuery(wire);
  };
  try {
    client.query(submittable);
  } catch (error) {
    submittable.handleError(error, client.connection);
  }
}

/** A cursor, query stream or COPY stream, as the core sees it. */
export class PgCursor implements Cursor {
  readonly readOnly: boolean;
  readonly #onClose: ((error: unknown) => void) | undefined;
  #reader: Reader | undefined = undefined;
  #client: Client | undefined = undefined;
  #closing: { readonly error: unknown } | undefined = undefined;
  #closedByReader = false;
  #busyChecks = 0;

  /** `onClose` tells a stream further down the pipe that the library has closed this one. */
  constructor(readOnly: boolean, onClose?: (error: unknown) => void) {
    this.readOnly = readOnly;
    this.#onClose = onClose;
  }

  /** pg-cursor forgets a `close` that comes before it is sent, and would then stay open for ever. */
  get isClosed(): boolean {
    return this.#closedByReader || this.#closing !== undefined || this.#reader?.destroyed === true;
  }

  follow(submittable: Submittable): void {
    const reader = (this.#reader = submittable as Reader);
    const portal = portalOf(reader);
    if (!portal) return;
    const close = portal.close.bind(portal);
    portal.close = (callback) => {
      this.#closedByReader = true;
      return close(callback);
    };
    const suspended = reader.handlePortalSuspended?.bind(reader);
    reader.handlePortalSuspended = (wire) => {
      suspended?.(wire);
      if (this.#closing) this.#shut(this.#closing.error);
    };
  }

  openOn(client: Client): void {
    this.#client = client;
  }

  progress(): number {
    if (this.#serverIsWorking()) this.#busyChecks++;
    const socket = this.#client?.connection?.stream;
    return this.#busyChecks + (socket ? socket.bytesRead + socket.bytesWritten : 0);
  }

  close(error: unknown): void {
    if (this.#closing) return;
    const reason = error instanceof Error ? error : new Error('The transaction was rolled back.');
    this.#closing = { error: reason };
    // Closed in the middle of a fetch, pg-cursor would miss a cancel and never answer its reader.
    if (!this.#reader || portalOf(this.#reader)?.state !== 'busy') this.#shut(reason);
  }

  #serverIsWorking(): boolean {
    const reader = this.#reader;
    const portal = reader && portalOf(reader);
    if (portal) return portal.state === 'busy' || portal.state === 'submitted';
    const hasReader = reader?.readableFlowing === true || Boolean(reader?.listenerCount?.('readable'));
    return hasReader && reader?.readableLength === 0;
  }

  #shut(error: unknown): void {
    const reader = this.#reader;
    this.#onClose?.(error);
    if (!reader || this.#closedByReader) return;
    if (reader.destroy) {
      reader.on?.('error', ignore);
      reader.destroy(error as Error);
      drainCopy(reader);
      return;
    }
    // A closed cursor reads as one that has no more rows, which would pass for a whole result.
    const portal = portalOf(reader);
    portal?.close(() => Object.assign(portal, { state: 'error', _error: error }));
  }
}
