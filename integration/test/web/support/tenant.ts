import { attachKnex } from 'aftercommit/knex';
import knex from 'knex';
import { onTestFinished } from 'vitest';

/** A second database for the length of the test, on the same tables. */
export function attachTenant(world) {
  const db = knex({ client: 'pg', connection: world.relay.url, pool: { min: 0, max: 1 } });
  const database = attachKnex(db, { name: 'tenant' });
  onTestFinished(async () => {
    database.detach();
    await db.destroy();
  });
  return { db, database };
}
