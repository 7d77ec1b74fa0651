import type { Client } from './pg-insides.js';

const reasons = new WeakMap<Client, (() => boolean)[]>();

/** Has `client` destroyed when it is released, if `isNeeded` then says that its session is not as it was lent. */
export function discardOnRelease(client: Client, isNeeded: () => boolean = () => true): void {
  const list = reasons.get(client);
  if (list) list.push(isNeeded);
  else reasons.set(client, [isNeeded]);
}

/** Whether `client` must be destroyed for one of those reasons, which are then forgotten. */
export function takeDiscard(client: Client): boolean {
  const list = reasons.get(client);
  return list !== undefined && reasons.delete(client) && list.some((isNeeded) => isNeeded());
}
