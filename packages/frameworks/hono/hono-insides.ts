// All that is assumed about the insides of Hono.
import { ignore, override } from '#seam';
import type { Context } from 'hono';
import { discard } from '../returned/responses.js';

interface Route {
  readonly path: string;
  /** `app.route()` wraps the handlers of an app that has an `onError` of its own. */
  readonly handler: { readonly length: number; readonly __COMPOSED_HANDLER?: Route['handler'] };
}

type MatchResult = readonly [readonly (readonly [readonly [handler: unknown, Route], params: unknown])[]];

/** What `matchedRoutes` of `hono/route` reads. That is an ES module, which CommonJS loaders such as Jest's refuse. */
function matchedRoutes({ req }: Context): Route[] {
  for (const key of Object.getOwnPropertySymbols(Object.getPrototypeOf(req))) {
    const matches = (Reflect.get(req, key) as MatchResult | undefined)?.[0];
    if (Array.isArray(matches)) return (matches as MatchResult[0]).flatMap((match) => match?.[0]?.[1] ?? []);
  }
  return [];
}

const isEndpoint = ({ __COMPOSED_HANDLER: inner, length }: Route['handler']): boolean =>
  inner ? isEndpoint(inner) : length < 2;

/** The pattern of the route that will answer. As in Hono, a function that takes `next` counts as middleware. */
export function routePattern(c: Context): string | undefined {
  const routes = matchedRoutes(c);
  return (routes.find(({ handler }) => isEndpoint(handler)) ?? routes.at(-1))?.path;
}

/** Replaces the response outright. Hono's setter would copy the headers of the one before it. */
export function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}

/** Notes the headers as they are now, and returns the function that leaves `c` with only those, for an error. */
export function saveResponse(c: Context): () => void {
  // Reading `c.res` would make a response, and Hono would then merge its headers into the handler's.
  const headers = new Headers(c.newResponse(null).headers);
  return () => {
    replaceResponse(c, new Response(null, { status: 500, headers }));
    c.status(500);
    c.finalized = false;
  };
}

/** Keeps a handler that runs on after a timeout from touching the error's response. */
export function muteContext(c: Context, isMuted: () => boolean): void {
  const prototype = Object.getPrototypeOf(c) as object;
  const { header, status } = c;
  let { error } = c;
  override(c, {
    get res(): Response {
      return isMuted() ? new Response(null) : (Reflect.get(prototype, 'res', c) as Response);
    },
    set res(response: Response | undefined) {
      if (!isMuted()) Reflect.set(prototype, 'res', response, c);
      else if (response) discard(response);
    },
    get error(): Error | undefined {
      return error;
    },
    // Hono sets this just before it calls `onError`, which gets one error: the cause, not what followed from it.
    set error(thrown: Error | undefined) {
      if (thrown && isMuted()) throw thrown;
      error = thrown;
    },
    header: (...args: unknown[]): unknown => Reflect.apply(isMuted() ? ignore : header, c, args),
    status: (...args: unknown[]): unknown => Reflect.apply(isMuted() ? ignore : status, c, args),
  });
}
