import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Agent, type ClientRequest } from 'node:http';
import { override } from '#seam';
import type { SideEffect } from './side-effect.js';

export type Sighting = Pick<SideEffect, 'kind' | 'label' | 'url'>;

/** Channels, so that a detector hears every copy of the package. */
export const reported = channel('aftercommit:testing:reported');
const requested = channel('aftercommit:testing:requested');

interface UndiciRequest {
  readonly method: string;
  readonly origin: string | URL;
  readonly path: string;
}

function sightingOf(kind: 'fetch' | 'http', method: string, origin: string, path: string): Sighting {
  // A request to a proxy has a whole URL for its path.
  const text = path.startsWith('/') ? origin + path : URL.canParse(path) ? path : origin;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return { kind, label: `${method} ${url ? url.origin + url.pathname : origin}`, url };
}

function originOf(request: ClientRequest): string {
  return `${request.protocol}//${String(request.getHeader('host') ?? request.host)}`;
}

/** Before Node 22.12, a request is only published once it has a socket, when its call site is gone. */
function publishesCreation(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > 23 || (major === 23 && minor >= 2) || (major === 22 && minor >= 12);
}

let agentHook: { users: number; readonly undo: () => void } | undefined;

function hookAgents(): () => void {
  // `addRequest` is undocumented, and is called by the constructor of each request.
  const { addRequest } = Agent.prototype as unknown as { addRequest: (...args: unknown[]) => unknown };
  const hook = (agentHook ??= {
    users: 0,
    undo: override(Agent.prototype, {
      addRequest(request: ClientRequest, ...rest: unknown[]): unknown {
        requested.publish({ request });
        return addRequest.call(this, request, ...rest);
      },
    }),
  });
  hook.users++;
  return () => {
    if (--hook.users > 0) return;
    hook.undo();
    agentHook = undefined;
  };
}

/** Calls `listener` for each side effect, from the call that makes it. Returns the function that ends this. */
export function watchSources(listener: (sighting: Sighting) => void): () => void {
  const seen = new WeakSet<ClientRequest>();
  const onHttp = (message: unknown): void => {
    const { request } = message as { request: ClientRequest };
    if (seen.has(request)) return;
    seen.add(request);
    listener(sightingOf('http', request.method, originOf(request), request.path));
  };
  const onFetch = (message: unknown): void => {
    const { method, origin, path } = (message as { request: UndiciRequest }).request;
    listener(sightingOf('fetch', method, String(origin).replace(/\/$/, ''), path));
  };
  const onReport = (label: unknown): void =>
    listener({ kind: 'reported', label: String(label), url: undefined });

  const subscriptions = [
    ['undici:request:create', onFetch],
    ['http.client.request.created', onHttp],
    ['http.client.request.start', onHttp],
    [requested.name, onHttp],
    [reported.name, onReport],
  ] as const;
  for (const [name, handler] of subscriptions) subscribe(name, handler);
  let unhook = publishesCreation() ? undefined : hookAgents();
  return () => {
    for (const [name, handler] of subscriptions) unsubscribe(name, handler);
    unhook?.();
    unhook = undefined;
  };
}
