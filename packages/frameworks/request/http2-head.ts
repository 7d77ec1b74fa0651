// What Node refuses in the head of an HTTP/2 response. It only looks as it sends, and cannot be asked sooner.
import type { ServerResponse } from 'node:http';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** RFC 9113, section 8.2.2. `connection` and `te` depend on their values. */
const CONNECTION_SPECIFIC = words('http2-settings keep-alive proxy-connection transfer-encoding upgrade');

const SINGLE_VALUED =
  words(`access-control-allow-credentials access-control-max-age access-control-request-method
  age authorization content-encoding content-language content-length content-location content-md5 content-range
  content-type date dnt etag expires from host if-match if-modified-since if-none-match if-range if-unmodified-since
  last-modified location max-forwards proxy-authorization range referer retry-after tk upgrade-insecure-requests
  user-agent x-content-type-options`);

const refusal = (code: string, message: string): Error => Object.assign(new TypeError(message), { code });

function isForbidden(name: string, values: unknown[]): boolean {
  const isTrailers = values.length === 1 && String(values[0]) === 'trailers';
  // Node drops any other `connection` with a warning.
  if (name === 'connection') return values[0] === 'trailers';
  return name === 'te' ? !isTrailers : CONNECTION_SPECIFIC.has(name);
}

/** Those given to `writeHead` replace those that are set. A list may repeat a name. */
function merge(response: ServerResponse, given: object | undefined): Map<string, unknown[]> {
  const isList = Array.isArray(given);
  const flat: unknown[] = isList ? given : Object.entries(given ?? {}).flat();
  const list = isList && Array.isArray(flat[0]) ? flat.flat() : flat;
  if (list.length % 2 !== 0) throw refusal('ERR_INVALID_ARG_VALUE', 'The list of headers lacks a value.');

  const headers = new Map<string, unknown[]>();
  for (let index = 0; index < list.length; index += 2) {
    const name = String(list[index]).toLowerCase();
    const values = (isList && headers.get(name)) || [];
    for (const value of [list[index + 1]].flat()) values.push(value);
    headers.set(name, values);
    if (list[index + 1] === null) {
      throw refusal('ERR_HTTP2_INVALID_HEADER_VALUE', `Invalid value "null" for header "${name}"`);
    }
    if (name.startsWith(':')) {
      throw refusal('ERR_HTTP2_PSEUDOHEADER_NOT_ALLOWED', `Cannot set the HTTP/2 pseudo-header "${name}"`);
    }
  }
  for (const [name, value] of Object.entries(response.getHeaders())) {
    if (!headers.has(name)) headers.set(name, [value].flat());
  }
  return headers;
}

/** Throws, with Node's own code, if it would not send this head. */
export function checkHttp2Head(response: ServerResponse, given: object | undefined): void {
  for (const [name, values] of merge(response, given)) {
    if (values.length > 0 && isForbidden(name, values)) {
      throw refusal('ERR_HTTP2_INVALID_CONNECTION_HEADERS', `HTTP/2 forbids the header "${name}"`);
    }
    if (values.length > 1 && SINGLE_VALUED.has(name)) {
      throw refusal('ERR_HTTP2_HEADER_SINGLE_VALUE', `The header "${name}" must have a single value`);
    }
  }
}
