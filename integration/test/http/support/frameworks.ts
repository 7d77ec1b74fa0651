import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import { isInTransaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import express5 from 'express';
import express4 from 'express4';
import fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { underTest } from '../../../support/under-test.ts';

/** What a handler can do on every framework, each time in the framework's own way. */
export interface Context {
  req: IncomingMessage;
  res: ServerResponse;
  body: any;
  header: (name: string, value: string) => void;
  json: (status: number, body?: unknown) => void;
  redirect: (url: string) => void;
  stream: (source: Readable) => void;
  /** `next(error)` or `reply.send(error)`. */
  fail: (error: Error) => void;
}

export interface Setup {
  options?: object;
  /** The options of a second mount. */
  again?: object;
  before?: (context: Context) => unknown;
  after?: (context: Context) => unknown;
  /** Awaited by the app's error handler before it answers. */
  onError?: (error: any, context: Context) => unknown;
}

type Handler = (context: Context) => unknown;

function errorHandler({ onError }: Setup) {
  const errors: any[] = [];
  const handle = async (error, context: Context) => {
    errors.push(error);
    const inTransaction = isInTransaction();
    await onError?.(error, context);
    if (context.res.headersSent) return;
    const status = error.statusCode ?? 500;
    context.json(status, { error: error.name, message: error.message, inTransaction });
  };
  return { errors, handle };
}

export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function listenFastify(app) {
  onTestFinished(() => app.close());
  return (await app.listen({ port: 0, host: '127.0.0.1' })) as string;
}

const onExpress =
  (express) =>
  async (handler: Handler, setup: Setup = {}) => {
    const contextOf = (req, res, next): Context => ({
      req,
      res,
      body: req.body,
      header: (name, value) => res.append(name, value),
      json: (status, body = {}) => res.status(status).json(body),
      redirect: (url) => res.redirect(url),
      stream: (source) => source.on('error', next).pipe(res),
      fail: next,
    });
    const step = (fn: Handler) => async (req, res, next) => {
      await fn(contextOf(req, res, next));
      if (!res.headersSent) next();
    };
    const { errors, handle } = errorHandler(setup);
    const app = express().set('env', 'test');
    if (setup.before) app.use(step(setup.before));
    app.use(transactionMiddleware(setup.options));
    if (setup.after) app.use(step(setup.after));
    if (setup.again) app.use(transactionMiddleware(setup.again));
    app.use(express.json());
    app.all('/', (req, res, next) => {
      const result = handler(contextOf(req, res, next));
      // Express 4 does not look at a handler's promise. It alone has `app.del`.
      return 'del' in app ? Promise.resolve(result).catch(next) : result;
    });
    app.use(rollbackOnError());
    app.use((error, req, res, next) => handle(error, contextOf(req, res, next)));
    return { url: await listen(app), errors };
  };

async function onFastify(handler: Handler, setup: Setup = {}) {
  const contextOf = (request, reply): Context => ({
    req: request.raw,
    res: reply.raw,
    body: request.body,
    header: (name, value) => reply.header(name, value),
    json: (status, body = {}) => reply.code(status).send(body),
    redirect: (url) => reply.redirect(url),
    stream: (source) => reply.send(source),
    fail: (error) => reply.send(error),
  });
  const step = (fn: Handler) => async (request, reply) => void (await fn(contextOf(request, reply)));
  const { errors, handle } = errorHandler(setup);
  const app = fastify({ forceCloseConnections: true });
  if (setup.before) app.addHook('onRequest', step(setup.before));
  await app.register(transactionPlugin, setup.options ?? {});
  if (setup.after) app.addHook('onRequest', step(setup.after));
  if (setup.again) await app.register(transactionPlugin, setup.again);
  app.addContentTypeParser('application/octet-stream', (_request, _payload, done) => done(null));
  app.setErrorHandler((error, request, reply) => void handle(error, contextOf(request, reply)));
  app.all('/', async (request, reply) => {
    await handler(contextOf(request, reply));
    return reply;
  });
  return { url: await listenFastify(app), errors };
}

export const EXPRESS_4 = { name: 'Express 4', express: express4 as typeof express5 };

export const expresses = underTest({
  newest: [{ name: 'Express 5', express: express5 }],
  oldest: [EXPRESS_4],
});

/** `serve` starts an app with one route, `/`, for the length of the test. */
export const frameworks = [
  ...expresses.map(({ name, express }) => ({ name, serve: onExpress(express) })),
  ...underTest({ newest: [{ name: 'Fastify', serve: onFastify }], oldest: [] }),
];
