import type { ServerResponse } from 'node:http';
import { methodsOf, replaceMethod } from './node-insides.js';
import { refuseCall, RESPONSE_METHODS } from './response-call.js';

const HEADER_METHODS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'addTrailers'] as const;

/** Makes these chainable methods of `target` do nothing whenever `isMuted` says so. */
export function mute<Name extends string>(
  target: Record<NoInfer<Name>, unknown>,
  names: readonly Name[],
  isMuted: (name: Name, args: unknown[]) => boolean,
): void {
  const methods = methodsOf<Name>(target);
  for (const name of names) {
    const method = methods[name];
    replaceMethod(methods, name, (...args) => {
      if (!isMuted(name, args)) return method.apply(target, args);
      return name === 'write' ? false : target;
    });
  }
}

function muteProperty(response: ServerResponse, name: keyof ServerResponse, isMuted: () => boolean): void {
  let value: unknown = response[name];
  Object.defineProperty(response, name, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: unknown) {
      if (!isMuted()) value = next;
    },
  });
}

/** Keeps a handler that runs on after `error` from adding to the error's response, or from crashing on it. */
export function muteResponse(response: ServerResponse, error: unknown, isMuted: () => boolean): void {
  mute(response, [...HEADER_METHODS, 'destroy'], isMuted);
  mute(response, RESPONSE_METHODS, (name, args) => {
    // A write from an event that carries no context would raise an `error` event that nobody expects.
    const muted = isMuted() || (response.writableEnded && (name === 'write' || name === 'end'));
    if (muted) refuseCall(args, error);
    return muted;
  });
  // An HTTP/2 response keeps its status behind accessors of its own.
  if (response.req.httpVersionMajor >= 2) return;
  muteProperty(response, 'statusCode', isMuted);
  muteProperty(response, 'statusMessage', isMuted);
}
