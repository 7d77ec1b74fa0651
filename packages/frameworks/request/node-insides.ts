// All that touches the insides of Node's request and response.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { entriesOf } from './headers.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An object as one that wraps its methods sees it: arguments are passed on, whatever the overload. */
export const methodsOf = <Name extends string>(target: Record<Name, unknown>): Record<Name, Method> =>
  target as Record<Name, Method>;

/**
 * Replaces a method on one object. V8 puts a function literal that is assigned straight to a property into the
 * old generation, where it keeps the whole request alive through every minor collection; an argument it does not.
 */
export function replaceMethod<Name extends string>(
  target: Record<Name, unknown>,
  name: Name,
  method: Method,
): void {
  target[name] = method;
}

const PRETENDS_HEAD = Symbol('aftercommit.headersSent');
const PRETENDS_END = Symbol('aftercommit.writableEnded');
const PLACEHOLDER = 'held';

interface Insides {
  /** On HTTP/1 the rendered head, which `headersSent`, `setHeader` and express-scope all go by. */
  _header?: string | null | boolean;
  [PRETENDS_HEAD]?: boolean;
  [PRETENDS_END]?: boolean;
}

/** One getter serves all responses, so that they keep sharing a hidden class. */
const trueWhile = (flag: typeof PRETENDS_HEAD | typeof PRETENDS_END, name: string): PropertyDescriptor => ({
  configurable: true,
  get(this: Insides): unknown {
    return this[flag] === true || Reflect.get(Object.getPrototypeOf(this) as object, name, this);
  },
});

const HEADERS_SENT = trueWhile(PRETENDS_HEAD, 'headersSent');
const WRITABLE_ENDED = trueWhile(PRETENDS_END, 'writableEnded');

export function pretendHeadIsSent(response: ServerResponse): void {
  const insides = response as Insides;
  if (insides._header === null) insides._header = PLACEHOLDER;
  if (typeof insides._header === 'string') return;
  insides[PRETENDS_HEAD] = true;
  Object.defineProperty(response, 'headersSent', HEADERS_SENT);
}

/**
 * Lets `getHeader` show what a held `writeHead` was given. As in Node, HTTP/1 does so only beside headers that were
 * set before. Node sets them again as it sends, so wrappers of `setHeader` are left out here.
 */
export function pretendHeadersAreSet(response: ServerResponse, given: object): void {
  const insides = response as Insides;
  const isHttp1 = insides._header === PLACEHOLDER;
  if (isHttp1 && response.getHeaderNames().length === 0) return;
  const { setHeader } = Object.getPrototypeOf(response) as Record<'setHeader', Method>;
  if (isHttp1) insides._header = null;
  try {
    for (const [name, value] of entriesOf(given)) setHeader.call(response, name, value);
  } finally {
    if (isHttp1) insides._header = PLACEHOLDER;
  }
}

/** Node's own `finished` stays false, or `server.close()` would cut the connection as an idle one. */
export function pretendEnded(response: ServerResponse): void {
  (response as Insides)[PRETENDS_END] = true;
  Object.defineProperty(response, 'writableEnded', WRITABLE_ENDED);
}

export function stopPretending(response: ServerResponse): void {
  const insides = response as Insides;
  if (insides._header === PLACEHOLDER) insides._header = null;
  if (insides[PRETENDS_HEAD]) insides[PRETENDS_HEAD] = false;
  if (insides[PRETENDS_END]) insides[PRETENDS_END] = false;
}

/** Whether its server throws on a body for HEAD, 204 or 304. */
export function rejectsBodyWrites({ req }: ServerResponse): boolean {
  const socket = req.socket as { server?: { rejectNonStandardBodyWrites?: boolean } } | null;
  return socket?.server?.rejectNonStandardBodyWrites === true;
}

export function isClientGone(request: IncomingMessage, response: ServerResponse): boolean {
  return response.destroyed || request.socket?.destroyed;
}
