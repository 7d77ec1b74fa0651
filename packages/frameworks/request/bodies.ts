import type { Readable } from 'node:stream';
import { ignore } from '#seam';

/** A stream that is never sent would keep its file or connection, and nobody would hear its errors. */
export function discardBody(payload: unknown): void {
  const body = payload instanceof Response ? payload.body : payload;
  if (body instanceof ReadableStream) body.cancel().catch(ignore);
  else if (isStream(body)) body.on('error', ignore).destroy?.();
}

/** As frameworks tell them, for the streams of readable-stream are not Node's. */
export const isStream = (value: unknown): value is Readable =>
  typeof (value as Partial<Readable> | null | undefined)?.pipe === 'function';

export const isStreamed = (payload: unknown): boolean =>
  payload instanceof Response || payload instanceof ReadableStream || isStream(payload);
