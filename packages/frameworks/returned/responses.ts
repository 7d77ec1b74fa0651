import { ignore, summarize } from '#seam';

/** A forgotten `return` must not commit. Not `instanceof`: servers bring classes of their own. */
export function checkResponse(response: Response): void {
  if (typeof (response as Partial<Response> | null | undefined)?.status === 'number') return;
  throw new TypeError(
    `The request was rolled back: its handler must return a Response, and returned ${summarize(response)}. ` +
      'Leave a request that has none, such as a WebSocket upgrade, out with "when".',
  );
}

/** A stream that is never sent would keep its file or connection, and whoever writes to it would wait for ever. */
export function discard(response: Response): void {
  response.body?.cancel().catch(ignore);
}

/** The same response, whose body ends only after `ended`, and is cut short if that rejects. */
export function endingAfter(ended: Promise<unknown>, response: Response): Response {
  const gate = new TransformStream({
    start: (controller) => void ended.catch((error: unknown) => controller.error(error)),
    flush: () => ended.then(ignore),
  });
  const held = new Response(response.body?.pipeThrough(gate), response);
  // A client that knows the length does not wait for the end.
  held.headers.delete('content-length');
  return held;
}
