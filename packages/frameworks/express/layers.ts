// All that touches the insides of Express's routers: where they keep their handlers.
export type Handler = (...args: unknown[]) => unknown;

export interface Layer {
  readonly handle: Handler;
  /** That of the handler as it was mounted, before any other library wrapped it. */
  readonly name?: string;
  /** On a layer that only dispatches to a route. */
  readonly route?: unknown;
  /** Express 5. */
  readonly matchers?: readonly ((url: string) => Omit<Match, 'isRegExp'> | false)[];
  readonly slash?: boolean;
  /** Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: readonly { readonly name: string | number }[];
}

export interface Match {
  readonly path: string;
  readonly params: Record<string, unknown>;
  /** Whether it was mounted on a regular expression, of which any part may be variable. */
  readonly isRegExp: boolean;
}

/** A router or a route. */
export interface Stack {
  readonly stack?: readonly Layer[];
  readonly params?: Record<string, Handler[]>;
  readonly path?: string | RegExp | readonly (string | RegExp)[];
}

export interface App {
  readonly lazyrouter?: unknown;
  readonly _router?: Stack;
  readonly router?: Stack;
  readonly parent?: App;
  readonly mountpath?: unknown;
}

const wrappedLengths = new WeakMap<Stack, number>();

/** On Express 4, reading `app.router` throws. */
export const routerOf = (app: App | undefined): Stack | undefined =>
  app?.lazyrouter ? app._router : app?.router;

/** How Express 4 ends the expression that it makes of a string. */
const END_OF_MOUNT = String.raw`\/?(?=\/|$)`;

/** What a layer of `use` takes from the start of `url`. The layer's own `match` would disturb a request under way. */
export function matchMount({ matchers, slash, regexp, keys }: Layer, url: string): Match | undefined {
  if (slash) return { path: '', params: {}, isRegExp: false };
  for (const matcher of matchers ?? []) {
    try {
      const match = matcher(url);
      if (match) return { ...match, isRegExp: matcher.name === 'regexpMatcher' };
    } catch {
      // A parameter that cannot be decoded is no match.
    }
  }
  const found = regexp && url.match(regexp);
  if (!found) return undefined;
  const params = Object.fromEntries((keys ?? []).map(({ name }, index) => [name, found[index + 1]]));
  return { path: found[0], params, isRegExp: !regexp.source.endsWith(END_OF_MOUNT) };
}

/** `app.use` hides a sub-app in a function of that name, and `router.use` takes it as it is. */
const isSubApp = ({ name, handle }: Layer): boolean => name === 'mounted_app' || 'engines' in handle;

/** Wraps the handlers of `owner` and of the routers inside it. Does nothing again until `owner` has grown. */
export function wrapHandlers(
  owner: Stack | undefined,
  wrap: (handler: Handler, entersApp?: boolean) => Handler,
): void {
  const layers = owner?.stack;
  if (!owner || !Array.isArray(layers) || wrappedLengths.get(owner) === layers.length) return;
  wrappedLengths.set(owner, layers.length);
  for (const layer of layers as readonly Layer[]) {
    // One with four parameters is an error handler, which stays outside.
    if (layer.route || typeof layer.handle !== 'function' || layer.handle.length > 3) continue;
    // An assignment would run the setter of express-async-errors, which would then pass each error on twice.
    const value = wrap(layer.handle, isSubApp(layer));
    Object.defineProperty(layer, 'handle', { value, configurable: true, enumerable: true, writable: true });
    wrapHandlers(layer.handle as Stack, wrap);
  }
  for (const callbacks of Object.values(owner.params ?? {})) {
    for (const [index, callback] of callbacks.entries()) callbacks[index] = wrap(callback);
  }
}
