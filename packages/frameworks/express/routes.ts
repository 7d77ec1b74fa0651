import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { type App, type Handler, routerOf, type Stack, wrapHandlers } from './layers.js';
import { isLeft, rejoinRequest, withTenantOf } from '../request/mount.js';
import { routeName } from './route-name.js';

type Next = (signal?: unknown) => unknown;

/** How far a request has got. Every copy of the package finds it, so its shape is part of their protocol. */
interface Progress {
  route: Stack | undefined;
  /** These two as they were when it reached `route`. */
  baseUrl: string | undefined;
  app: App | undefined;
  /** Grows with each handler or router that the request reaches while its transaction has it. */
  steps: number;
  watchesApps: boolean;
}

const PROGRESS = Symbol.for('aftercommit.progress');
const REJOINS = Symbol.for('aftercommit.rejoins');

/** What Express adds to a request, and what we do. */
interface Request extends IncomingMessage {
  app?: App;
  baseUrl?: string;
  next?: unknown;
  route?: Stack;
  params?: unknown;
  [PROGRESS]?: Progress;
}

type Watched = Request & { [PROGRESS]: Progress };
type Arguments = [Request | undefined, ServerResponse, Next, ...unknown[]];

/**
 * Once the transaction has ended, a handler that goes on late must still find it, so that its writes are refused.
 * One inside which the request has got further is a router, and there an error handler may be what goes on.
 */
function rejoiningNext(next: Next, progress: Progress, response: ServerResponse): Next {
  const steps = ++progress.steps;
  return (...args) => {
    const goesOn = !args[0] || args[0] === 'route' || args[0] === 'router';
    return goesOn && progress.steps === steps ? rejoinRequest(response, () => next(...args)) : next(...args);
  };
}

/** A proxy keeps the name, length and properties that Express and tracers go by. */
function rejoining(handler: Handler, entersApp = false): Handler {
  if (REJOINS in handler) return handler;
  return new Proxy(handler, {
    has: (target, key) => key === REJOINS || key in target,
    apply(target, self, args: Arguments) {
      const [request, response, next] = args;
      const progress = request?.[PROGRESS];
      const call = (): unknown => Reflect.apply(target, self, args);
      wrapHandlers(target as Stack, rejoining);
      if (!progress) return call();
      if (isLeft(response)) return withTenantOf(response, call);
      if (entersApp) watchApps(request, progress);
      if (typeof next === 'function') args[2] = rejoiningNext(next, progress, response);
      const router = request.next;
      const result = rejoinRequest(response, call);
      if (request.next !== router) progress.steps++;
      return result;
    },
  });
}

/** A router names a route in `req.route` before it runs it. */
const ROUTE_PROPERTY: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Watched) {
    return this[PROGRESS].route;
  },
  set(this: Watched, route: Stack | undefined) {
    const progress = this[PROGRESS];
    progress.route = route;
    progress.baseUrl = this.baseUrl;
    progress.app = this.app;
    wrapHandlers(route, rejoining);
  },
};

/**
 * Only `req.app` gives another app away, and a router sets `req.params` before each layer. Watching that slows a
 * request down, so it is kept for those that pass from one app to another.
 */
function watchApps(request: Request, progress: Progress): void {
  if (progress.watchesApps) return;
  progress.watchesApps = true;
  let { params } = request;
  Object.defineProperty(request, 'params', {
    configurable: true,
    enumerable: true,
    get: () => params,
    set(value: unknown) {
      params = value;
      wrapHandlers(routerOf(request.app), rejoining);
    },
  });
}

function isInServersApp({ socket, app }: Request): boolean {
  const { server } = (socket ?? {}) as { server?: Server };
  return server?.listeners('request').includes(app as Handler) === true;
}

export const nameOf = (request: Request): string | undefined =>
  routeName(request.method, request[PROGRESS] ?? request);

/**
 * Makes the middleware and routes that `request` reaches run in its transaction, even after middleware that has
 * gone on in the context of some shared socket.
 */
export function rejoinInRoutes(request: Request): void {
  if (request[PROGRESS]) return;
  const { route } = request;
  const progress = (request[PROGRESS] = {
    route,
    baseUrl: undefined,
    app: undefined,
    steps: 0,
    watchesApps: false,
  });
  Object.defineProperty(request, 'route', ROUTE_PROPERTY);
  if (route) request.route = route;
  wrapHandlers(routerOf(request.app), rejoining);
  if (!isInServersApp(request)) watchApps(request, progress);
}
