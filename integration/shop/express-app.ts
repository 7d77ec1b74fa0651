import { pipeline } from 'node:stream/promises';
import { skipTransaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import express, { type ErrorRequestHandler, type Express } from 'express';
import { describeError, parseName, parseOrder } from './input.ts';
import { type Log, logRequest } from './request-log.ts';
import type { Services } from './services.ts';

export function createExpressApp({ products, orders, visits }: Services, log: Log): Express {
  const app = express();
  app.use(transactionMiddleware({ when: (req) => !req.path.startsWith('/visits/') }));
  app.use((req, res, next) => {
    logRequest(req, res, log);
    next();
  });
  app.use(express.json());

  app.get('/products', async (_req, res) => {
    res.json(await products.list());
  });

  app.post('/orders', async (req, res) => {
    const order = await orders.place(parseOrder(req.body));
    res.status(201).location(`/orders/${order.reference}`).json(order);
  });

  app.get('/orders/:reference', async (req, res) => {
    res.json(await orders.find(parseName('reference', req.params.reference)));
  });

  app.get('/orders.csv', (_req, res) => pipeline(orders.exportCsv(), res.type('text/csv')));

  // One insert needs no BEGIN.
  app.post('/visits/:page', async (req, res) => {
    await skipTransaction(() => visits.record(parseName('page', req.params.page)));
    res.sendStatus(204);
  });

  const answerError: ErrorRequestHandler = (error, _req, res, next) => {
    if (res.headersSent) return next(error);
    const answer = describeError(error, log);
    res.status(answer.statusCode).type('json').json(answer);
  };
  app.use(rollbackOnError(), answerError);
  return app;
}
