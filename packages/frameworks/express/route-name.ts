// Express keeps the pattern of a route, but of the routers above it only the URL that they have matched.
import { type App, type Layer, matchMount, routerOf, type Stack } from './layers.js';

/** Where a request stood when it reached a route. */
export interface Place {
  readonly route?: Stack | undefined;
  readonly baseUrl?: string | undefined;
  readonly app?: App | undefined;
}

/** Stands for a part whose pattern cannot be known. */
const UNKNOWN = '/*';

/** The pattern by which `layer` has matched `url`. A segment is a parameter if that changes with it. */
function patternOfMount(layer: Layer, url: string, params: Record<string, unknown>): string {
  const unplaced = new Set(Object.keys(params).filter((name) => params[name] !== undefined));
  if ([...unplaced].some((name) => typeof params[name] !== 'string' || /^\d/.test(name))) return UNKNOWN;
  const segments = url.split('/');
  const parts = segments.map((segment, index) => {
    const changed =
      segment && unplaced.size > 0 && matchMount(layer, segments.with(index, `${segment}0`).join('/'));
    const name = changed && [...unplaced].find((each) => changed.params[each] !== params[each]);
    if (name && unplaced.delete(name)) return `:${name}`;
    // Routers ignore case by default, so the spelling is the client's.
    return segment.toLowerCase();
  });
  return unplaced.size === 0 ? parts.join('/') : UNKNOWN;
}

/** The pattern of the routers from `router` down to `route`, which have matched `url` between them. */
function patternBelow(
  router: Stack | undefined,
  route: Stack,
  url: string,
  above: Stack[] = [],
): string | undefined {
  if (!router || !Array.isArray(router.stack) || above.includes(router)) return undefined;
  for (const layer of router.stack as readonly Layer[]) {
    if (layer.route === route && url === '') return '';
    const match = !layer.route && (layer.handle as Stack | undefined)?.stack && matchMount(layer, url || '/');
    if (!match) continue;
    const own = match.path.replace(/\/$/, '');
    const rest = patternBelow(layer.handle as Stack, route, url.slice(own.length), [...above, router]);
    if (rest !== undefined)
      return (match.isRegExp ? UNKNOWN : patternOfMount(layer, own, match.params)) + rest;
  }
  return undefined;
}

function patternOfBase(route: Stack, baseUrl: string, app: App | undefined): string {
  let apps = '';
  for (let each = app; each?.parent; each = each.parent) {
    if (typeof each.mountpath !== 'string') return UNKNOWN;
    apps = each.mountpath.replace(/\/$/, '') + apps;
  }
  const rest = ['', ...baseUrl.split('/').slice(apps.split('/').length)].join('/');
  return apps + (patternBelow(routerOf(app), route, rest) ?? UNKNOWN);
}

const lastSeen = new WeakMap<Stack, { readonly baseUrl: string; readonly base: string }>();

/** Such as `POST /shops/:shop/orders`, or the method alone before any route is reached. */
export function routeName(method: string | undefined, { route, baseUrl, app }: Place): string | undefined {
  if (route?.path === undefined) return method;
  const path = route.path.toString();
  if (!baseUrl) return `${method} ${path}`;
  let seen = lastSeen.get(route);
  if (seen?.baseUrl !== baseUrl)
    lastSeen.set(route, (seen = { baseUrl, base: patternOfBase(route, baseUrl, app) }));
  return `${method} ${seen.base}${path === '/' ? '' : path}`;
}
