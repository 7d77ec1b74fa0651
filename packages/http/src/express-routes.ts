// All that touches the insides of Express's router.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isLeft, rejoinRequest } from './mount.js';

type Handler = (...args: unknown[]) => unknown;

interface Route {
  readonly stack?: readonly { handle: Handler }[];
}

const ROUTE = Symbol('aftercommit.route');
const REJOINS = Symbol.for('aftercommit.rejoins');

/** A proxy keeps the name, length and properties that Express and tracers go by. */
const rejoining = (handler: Handler): Handler =>
  new Proxy(handler, {
    has: (target, key) => key === REJOINS || key in target,
    apply(target, self, args: [IncomingMessage, ServerResponse]) {
      const call = (): unknown => Reflect.apply(target, self, args);
      return isLeft(args[1]) ? call() : rejoinRequest(args[1], call);
    },
  });

function wrapHandlers(route: Route | undefined): void {
  for (const layer of route?.stack ?? []) {
    // One with four parameters is an error handler, which stays outside.
    if (layer.handle.length < 4 && !(REJOINS in layer.handle)) layer.handle = rejoining(layer.handle);
  }
}

type Watched = IncomingMessage & { route?: Route; [ROUTE]?: Route | undefined };

const ROUTE_PROPERTY: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Watched) {
    return this[ROUTE];
  },
  set(this: Watched, route: Route | undefined) {
    this[ROUTE] = route;
    wrapHandlers(route);
  },
};

/**
 * Makes the handlers of each route that `request` reaches run in its transaction, even after middleware that has
 * gone on in the context of some shared socket. The router names a route in `req.route` before it runs it.
 */
export function rejoinInRoutes(request: Watched): void {
  const { route } = request;
  Object.defineProperty(request, 'route', ROUTE_PROPERTY).route = route;
}
