import type { HostPool } from '#drivers/shared';
import { announce } from '../control-events.js';
import type { Host } from '../host.js';
import type { PooledConnection } from '../knex-insides.js';

/** knex's pool, for a driver. `foreignSize` is the size of one that is not knex's own. */
export function poolOf(host: Host, foreignSize = Infinity): HostPool {
  return {
    size: () => host.client.pool?.max ?? foreignSize,
    acquire: () => host.acquire(),
    release(client, discard) {
      if (discard) (client as PooledConnection).__knex__disposed ??= 'It was not known to be clean';
      if (host.client.pool) void host.client.releaseConnection(client);
    },
    onControl: (event) => announce(host, event),
  };
}
