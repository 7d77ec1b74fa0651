// Never run: types.test.ts compiles it under `strict`.
import {
  rollbackOnError,
  transactionMiddleware,
  type TransactionMiddlewareOptions,
} from 'aftercommit/express';
import { transactionPlugin, type TransactionPluginOptions } from 'aftercommit/fastify';
import express, { type ErrorRequestHandler, type Request, type RequestHandler } from 'express';
import fastify, { type FastifyContextConfig, type FastifyRequest } from 'fastify';
import { expectTypeOf } from 'vitest';

const app = express();
app.use(transactionMiddleware());
app.use(transactionMiddleware({ when: (req) => req.path !== '/', settings: (req) => ({ a: req.hostname }) }));
app.use('/api', transactionMiddleware({ shouldCommit: (req, res) => res.locals.keep === req.query.keep }));
app.use(express.json(), transactionMiddleware({ when: (req) => req.xhr }), express.Router());
express.Router().use(transactionMiddleware({ when: (req) => req.secure }), rollbackOnError());
app.post('/orders/:id', transactionMiddleware({ isolation: 'serializable' }), (req, res) => {
  expectTypeOf(req.params.id).toEqualTypeOf<string>();
  res.json({});
});
app.post(
  '/orders/:id',
  transactionMiddleware({ settings: (req) => ({ a: String(req.params.id) }) }),
  (req, res) => {
    res.json(req.params.id);
  },
);
app.use(rollbackOnError());

const options: TransactionMiddlewareOptions = { when: (req) => req.fresh };
export const handlers: RequestHandler[] = [
  transactionMiddleware(options),
  transactionMiddleware({ when: (req: Request) => req.fresh }),
];
export const onError: ErrorRequestHandler = rollbackOnError();
expectTypeOf<TransactionMiddlewareOptions>().not.toHaveProperty('retry');

const server = fastify();
await server.register(transactionPlugin);
await server.register(transactionPlugin, {
  when: (request) => expectTypeOf(request).toEqualTypeOf<FastifyRequest>(),
  shouldCommit: (_request, reply) => reply.statusCode < 500,
});
await fastify({ http2: true }).register(transactionPlugin, { readOnly: true });
server.get('/none', { config: { transaction: false } }, () => '');
server.get('/own', { config: { transaction: { settings: (request) => ({ a: request.id }) } } }, () => '');
expectTypeOf<FastifyContextConfig['transaction']>().toEqualTypeOf<
  false | TransactionPluginOptions | undefined
>();
