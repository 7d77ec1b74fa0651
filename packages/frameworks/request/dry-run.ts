import { ServerResponse } from 'node:http';
import { ignore } from '#seam';
import { methodsOf, rejectsBodyWrites } from './node-insides.js';
import type { ResponseCall, ResponseMethod } from './response-call.js';

function hasTrailer(headers: object | undefined): boolean {
  for (const name in headers) if (name.length === 7 && name.toLowerCase() === 'trailer') return true;
  return false;
}

/**
 * Plays held calls to a response that has no socket, so that Node itself says what it would refuse on HTTP/1: a
 * wrong length, a body or trailers where there can be none, or a malformed list of headers.
 */
export class DryRun {
  readonly #copy: ServerResponse;
  readonly #takesPairs: boolean;

  /** Most responses give Node no such cause, and are spared the cost. */
  static isNeeded(response: ServerResponse, given: object | undefined): boolean {
    if (response.strictContentLength || Array.isArray(given) || hasTrailer(given)) return true;
    return response.hasHeader('trailer') || rejectsBodyWrites(response);
  }

  /** `takesPairs`: earlier middleware has wrapped `writeHead`, and `on-headers` takes lists that Node does not. */
  constructor(response: ServerResponse, takesPairs: boolean) {
    const options = { rejectNonStandardBodyWrites: rejectsBodyWrites(response) };
    // Node's types leave out the second parameter.
    const copy = Reflect.construct(ServerResponse, [response.req, options]) as ServerResponse;
    copy.on('error', ignore);
    copy.statusCode = response.statusCode;
    copy.strictContentLength = response.strictContentLength;
    for (const [name, value] of Object.entries(response.getHeaders())) {
      if (value !== undefined) copy.setHeader(name, Array.isArray(value) ? [...value] : value);
    }
    this.#copy = copy;
    this.#takesPairs = takesPairs;
  }

  /** Throws what Node would. */
  play({ method, args }: ResponseCall): void {
    if (method === 'flush') return;
    const plain = args
      .filter((arg) => typeof arg !== 'function')
      .map((arg) => (this.#takesPairs && Array.isArray(arg) && Array.isArray(arg[0]) ? arg.flat() : arg));
    methodsOf<ResponseMethod>(this.#copy)[method](...plain);
  }
}
