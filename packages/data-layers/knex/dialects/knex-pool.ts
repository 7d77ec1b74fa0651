import type { HostPool } from '#drivers/shared';
import { announce } from '../control-events.js';
import type { NativeClient } from '../dialect.js';
import type { KnexInstance, PooledConnection } from '../knex-insides.js';

/** knex's pool, for a driver. `foreignSize` is the size of one that is not knex's own. */
export function poolOf(db: KnexInstance, native: NativeClient, foreignSize = Infinity): HostPool {
  return {
    size: () => db.client.pool?.max ?? foreignSize,
    acquire: native.acquireConnection,
    release(client, discard) {
      if (discard) (client as PooledConnection).__knex__disposed ??= 'It was not known to be clean';
      if (db.client.pool) void native.releaseConnection(client);
    },
    onControl: (event) => announce(db, event),
  };
}
