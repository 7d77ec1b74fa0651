import { skipTransaction } from 'aftercommit';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify, { type FastifyInstance } from 'fastify';
import { describeError, parseName, parseOrder } from './input.ts';
import { type Log, logRequest } from './request-log.ts';
import type { Services } from './services.ts';

export function createFastifyApp({ products, orders, visits }: Services, log: Log): FastifyInstance {
  const app = fastify();
  void app.register(transactionPlugin);
  app.addHook('onRequest', async (request, reply) => logRequest(request.raw, reply.raw, log));

  app.get('/products', () => products.list());

  app.post('/orders', async (request, reply) => {
    const order = await orders.place(parseOrder(request.body));
    return reply.code(201).header('location', `/orders/${order.reference}`).send(order);
  });

  app.get<{ Params: { reference: string } }>('/orders/:reference', (request) =>
    orders.find(parseName('reference', request.params.reference)),
  );

  app.get('/orders.csv', (_request, reply) => reply.type('text/csv').send(orders.exportCsv()));

  // One insert needs no BEGIN.
  app.post<{ Params: { page: string } }>(
    '/visits/:page',
    { config: { transaction: false } },
    async (request, reply) => {
      await skipTransaction(() => visits.record(parseName('page', request.params.page)));
      return reply.code(204).send();
    },
  );

  app.setErrorHandler((error, _request, reply) => {
    const answer = describeError(error, log);
    return reply.code(answer.statusCode).send(answer);
  });
  return app;
}
