// The database that a request runs under, in its transaction and outside of it.
import { callWithDatabase, currentFrame, withoutFrame } from '#seam';
import type { Database } from 'aftercommit';

/** That of a `withDatabase` around the running code. */
export function currentTenant(): Database | undefined {
  let frame = currentFrame();
  while (frame && !frame.entry.isChoice) frame = frame.outer;
  return frame?.entry.database;
}

export function withTenant<T>(tenant: Database | undefined, fn: () => T): T {
  return tenant ? callWithDatabase(tenant, fn) : fn();
}

/** Runs `fn` in no transaction, but still under the request's database. */
export function outside<T>(tenant: Database | undefined, fn: () => T): T {
  return withoutFrame(tenant ? () => callWithDatabase(tenant, fn) : fn);
}
