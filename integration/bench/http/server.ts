// One framework's server for one contender, in a process of its own. Only ours loads the library.
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import knex, { type Knex } from 'knex';

const [framework, contender, url = '', workload] = process.argv.slice(2);
const HOST = '127.0.0.1';
const isOurs = contender === 'aftercommit';

const db = knex({ client: 'pg', connection: url, pool: { min: 10, max: 10 } });
if (isOurs) (await import('aftercommit/knex')).attachKnex(db);

const insert = async (on: Knex, label: string): Promise<unknown> =>
  (await on('http_orders').insert({ label }, ['id']))[0];

type Nest = (body: (on: Knex) => Promise<unknown>) => Promise<unknown>;

async function work(on: Knex, nest: Nest, label: string): Promise<unknown> {
  if (workload === 'savepoint') {
    await insert(on, label);
    await nest((inner) => insert(inner, label));
  }
  return insert(on, label);
}

const library = isOurs ? await import('aftercommit') : undefined;

const placeOrder = library
  ? (label: string) => work(db, (body) => library.transaction(() => body(db)), label)
  : (label: string) => db.transaction((trx) => work(trx, (body) => trx.transaction(body), label));

async function onExpress(): Promise<Server> {
  const { default: express } = await import('express');
  const ours = isOurs ? await import('aftercommit/express') : undefined;
  const app = express();
  if (ours) app.use(ours.transactionMiddleware());
  app.use(express.json());
  app.post('/orders', async (req, res) => {
    res.status(201).json(await placeOrder((req.body as { label: string }).label));
  });
  if (ours) app.use(ours.rollbackOnError());
  const server = app.listen(0, HOST);
  await once(server, 'listening');
  return server;
}

async function onFastify(): Promise<Server> {
  const { default: fastify } = await import('fastify');
  const app = fastify();
  if (isOurs) await app.register((await import('aftercommit/fastify')).transactionPlugin);
  app.post<{ Body: { label: string } }>('/orders', async (request, reply) => {
    const order = await placeOrder(request.body.label);
    void reply.code(201);
    return order;
  });
  await app.listen({ port: 0, host: HOST });
  return app.server;
}

const server = await (framework === 'express' ? onExpress() : onFastify());
process.on('disconnect', () => process.exit());
process.send?.((server.address() as AddressInfo).port);
