// One framework's server for one contender, in a process of its own. Only ours loads the library.
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import knex, { type Knex } from 'knex';
import { ROUTES } from './measure.ts';

const [framework, contender, url = ''] = process.argv.slice(2);
const HOST = '127.0.0.1';
const isOurs = contender === 'aftercommit';

const db = knex({ client: 'pg', connection: url, pool: { min: 10, max: 10 } });
if (isOurs) (await import('aftercommit/knex')).attachKnex(db);

const insert = async (on: Knex, label: string): Promise<unknown> =>
  (await on('items').insert({ label }, ['id']))[0];

type Nest = (body: (on: Knex) => Promise<unknown>) => Promise<unknown>;

async function work(on: Knex, nest: Nest, workload: string, label: string): Promise<unknown> {
  if (workload === 'savepoint') {
    await insert(on, label);
    await nest((inner) => insert(inner, label));
  }
  return insert(on, label);
}

const library = isOurs ? await import('aftercommit') : undefined;

const placeOrder = library
  ? (workload: string, label: string) =>
      work(db, (body) => library.transaction(() => body(db)), workload, label)
  : (workload: string, label: string) =>
      db.transaction((trx) => work(trx, (body) => trx.transaction(body), workload, label));

async function onExpress(): Promise<Server> {
  const { default: express } = await import('express');
  const ours = isOurs ? await import('aftercommit/express') : undefined;
  const app = express();
  if (ours) app.use(ours.transactionMiddleware());
  app.use(express.json());
  for (const workload of ROUTES) {
    app.post(`/${workload}`, async (req, res) => {
      res.status(201).json(await placeOrder(workload, (req.body as { label: string }).label));
    });
  }
  if (ours) app.use(ours.rollbackOnError());
  const server = app.listen(0, HOST);
  await once(server, 'listening');
  return server;
}

async function onFastify(): Promise<Server> {
  const { default: fastify } = await import('fastify');
  const app = fastify();
  if (isOurs) await app.register((await import('aftercommit/fastify')).transactionPlugin);
  for (const workload of ROUTES) {
    app.post<{ Body: { label: string } }>(`/${workload}`, async (request, reply) => {
      const order = await placeOrder(workload, request.body.label);
      void reply.code(201);
      return order;
    });
  }
  await app.listen({ port: 0, host: HOST });
  return app.server;
}

const server = await (framework === 'express' ? onExpress() : onFastify());
process.on('disconnect', () => process.exit());
process.send?.((server.address() as AddressInfo).port);
