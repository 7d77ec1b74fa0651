import { validateHeaderName, validateHeaderValue } from 'node:http';
import { types } from 'node:util';

/** Every way of answering ends in one of these. */
export const RESPONSE_METHODS = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

export type ResponseMethod = (typeof RESPONSE_METHODS)[number];

/** `flush` is what compressing middleware adds. It answers nothing, but must keep its place among the writes. */
export type HeldMethod = ResponseMethod | 'flush';

export interface ResponseCall {
  readonly method: HeldMethod;
  readonly args: unknown[];
}

// A held call reaches Node after COMMIT, so what Node would refuse is refused here, while it can still roll back.

export function checkStatus(status: unknown): number {
  const code = Math.trunc(Number(status));
  if (code >= 100 && code <= 999) return code;
  const error = new RangeError(`Invalid status code: ${String(status)}`);
  throw Object.assign(error, { code: 'ERR_HTTP_INVALID_STATUS_CODE' });
}

export function checkStatusMessage(message: unknown): void {
  if (typeof message === 'string') validateHeaderValue('statusMessage', message);
}

export function headersSentError(isHttp2: boolean): Error {
  const error = new Error('Cannot write headers after they are sent to the client');
  return Object.assign(error, { code: isHttp2 ? 'ERR_HTTP2_HEADERS_SENT' : 'ERR_HTTP_HEADERS_SENT' });
}

function checkHeader(name: unknown, value: unknown): void {
  // An HTTP/2 pseudo-header is not a token.
  if (!String(name).startsWith(':')) validateHeaderName(name as string);
  validateHeaderValue(name as string, value as string);
}

/** The caller may go on changing its object, as Fastify's reply does. */
function copyHeaders(headers: object): object {
  if (Array.isArray(headers)) {
    const flat: unknown[] = Array.isArray(headers[0]) ? headers.flat() : headers;
    for (let index = 0; index < flat.length; index += 2) checkHeader(flat[index], flat[index + 1]);
    return [...headers];
  }
  const copy: Record<string, unknown> = { ...headers };
  for (const name in copy) {
    const value = copy[name];
    checkHeader(name, value);
    if (Array.isArray(value)) copy[name] = [...value];
  }
  return copy;
}

function checkChunk(chunk: unknown, encoding: unknown): void {
  if (typeof chunk === 'string' && typeof encoding === 'string' && encoding && !Buffer.isEncoding(encoding)) {
    throw Object.assign(new TypeError(`Unknown encoding: ${encoding}`), { code: 'ERR_UNKNOWN_ENCODING' });
  }
  if (typeof chunk === 'string' || types.isUint8Array(chunk)) return;
  const error = new TypeError(`The "chunk" argument must be a string or a Uint8Array, got ${typeof chunk}.`);
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

/** Checks a call, and returns it in a form that can wait. */
export function toCall(method: ResponseMethod, args: unknown[]): ResponseCall {
  const [first, second] = args;
  if (method === 'write' || (method === 'end' && first && typeof first !== 'function'))
    checkChunk(first, second);
  if (method !== 'writeHead') return { method, args };
  return { method, args: args.map((arg) => (typeof arg === 'object' && arg ? copyHeaders(arg) : arg)) };
}

/** The headers among the arguments of a `writeHead`. */
export function headersOf(args: readonly unknown[]): object | undefined {
  const headers = args[2] ?? args[1];
  return typeof headers === 'object' && headers ? headers : undefined;
}

/** Tells the callback of a `write` or `end` that its bytes will never go out. */
export function refuseCall(args: readonly unknown[], error: unknown): void {
  const callback = args.findLast((arg) => typeof arg === 'function');
  if (callback) process.nextTick(callback, error);
}
