import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { attachKnex } from 'aftercommit/knex';
import { createOutbox } from 'aftercommit/outbox';
import knex from 'knex';
import { PgBoss } from 'pg-boss';
import { createExpressApp } from './express-app.ts';
import { createFastifyApp } from './fastify-app.ts';
import type { Log } from './request-log.ts';
import { createSchema } from './schema.ts';
import { createServices, type Outside } from './services.ts';

const HOST = '127.0.0.1';

/** Opens the shop on an empty database. Express and Fastify serve the same routes from one pool of 10. */
export async function openShop(databaseUrl: string, outside: Outside, log: Log) {
  const db = knex({ client: 'pg', connection: databaseUrl, pool: { min: 0, max: 10 } });
  const database = attachKnex(db);
  await createSchema(db);

  const boss = new PgBoss({ connectionString: databaseUrl, max: 2 });
  boss.on('error', (error) => log(`pg-boss: ${error.message}`));
  await boss.start();
  const outbox = createOutbox({ boss });
  const services = createServices(db, outbox, outside);
  await outbox.start();

  const expressServer = createExpressApp(services, log).listen(0, HOST);
  await once(expressServer, 'listening');
  const fastifyApp = createFastifyApp(services, log);
  const urls = {
    Express: `http://${HOST}:${(expressServer.address() as AddressInfo).port}`,
    Fastify: await fastifyApp.listen({ port: 0, host: HOST }),
  };

  /** Each step waits for the work that the one before it could still start. */
  async function close(): Promise<void> {
    await Promise.all([once(expressServer.close(), 'close'), fastifyApp.close()]);
    await database.drain();
    await outbox.stop();
    await boss.stop();
    await db.destroy();
  }
  return { urls, database, outbox, close };
}
