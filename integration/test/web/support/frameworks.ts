import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import { isInTransaction } from 'aftercommit';
import { withTransaction } from 'aftercommit/fetch';
import { transactionMiddleware as forHono } from 'aftercommit/hono';
import { transactionMiddleware as forKoa } from 'aftercommit/koa';
import { Hono } from 'hono';
import Koa from 'koa';
import { isAtLeast } from '../../../support/versions.ts';
import { listen } from '../../http/support/frameworks.ts';

export interface Answer {
  status: number;
  body?: string | ReadableStream;
}

/** `header` sets a header of the response, each time in the framework's own way. */
type Handler = (header: (name: string, value: string) => void) => Answer | Promise<Answer>;

export interface Setup {
  options?: object;
  /** The options of a second mount. */
  again?: object;
  /** What the app's error handler answers. Default: 500. */
  errorStatus?: number;
  /** Awaited by the app's error handler before it answers. */
  onError?: () => unknown;
}

function errorHandler({ errorStatus = 500, onError }: Setup) {
  const errors: any[] = [];
  const handle = async (error) => {
    errors.push(error);
    const body = JSON.stringify({ error: error.name, inTransaction: isInTransaction() });
    await onError?.();
    return { status: errorStatus, body };
  };
  return { errors, handle };
}

function onHono(handler: Handler, setup: Setup = {}) {
  const { errors, handle } = errorHandler(setup);
  const app = new Hono();
  app.use((c, next) => (c.header('x-early', 'kept'), next()));
  app.use(forHono(setup.options));
  if (setup.again) app.use(forHono(setup.again));
  app.post('/orders/:id', async (c) => {
    const { status, body } = await handler((name, value) => c.header(name, value));
    return c.newResponse(body ?? null, status as 200);
  });
  app.onError(async (error, c) => {
    const { status, body } = await handle(error);
    return c.newResponse(body, status as 200);
  });
  return { listener: getRequestListener(app.fetch), errors };
}

function onKoa(handler: Handler, setup: Setup = {}) {
  const { errors, handle } = errorHandler(setup);
  const app = new Koa();
  app.silent = true;
  app.use(async (ctx, next) => {
    ctx.set('x-early', 'kept');
    await next().catch(async (error) => Object.assign(ctx, await handle(error)));
  });
  app.use(forKoa(setup.options));
  if (setup.again) app.use(forKoa(setup.again));
  const router = new Router().post('/orders/:id', async (ctx) => {
    const { status, body } = await handler((name, value) => ctx.set(name, value));
    // Koa 2 knows only Node's streams.
    const isConverted = body instanceof ReadableStream && !isAtLeast('koa', '3');
    Object.assign(ctx, { body: isConverted ? Readable.fromWeb(body as never) : body, status });
  });
  return { listener: app.use(router.routes()).callback(), errors };
}

function onFetch(handler: Handler, setup: Setup = {}) {
  const { errors, handle } = errorHandler(setup);
  const route = async (_request: Request, _environment: unknown) => {
    const headers = new Headers({ 'x-early': 'kept' });
    const { status, body } = await handler((name, value) => headers.set(name, value));
    return new Response(body, { status, headers });
  };
  const wrapped = withTransaction(setup.again ? withTransaction(route, setup.again) : route, setup.options);
  const listener = getRequestListener((request, environment) =>
    wrapped(request, environment).catch(async (error) => {
      const { status, body } = await handle(error);
      return new Response(body, { status, headers: { 'x-early': 'kept' } });
    }),
  );
  return { listener, errors };
}

const framework = (name: string, build: typeof onHono, rest) => ({
  name,
  /** A listener for Node's server, with one route: `POST /orders/:id`. */
  build,
  /** Starts that for the length of the test. */
  serve: async (handler: Handler, setup?: Setup) => {
    const { listener, errors } = build(handler, setup);
    return { url: `${await listen(createServer(listener))}/orders/7`, errors };
  },
  ...(rest as { mount: (options) => unknown; headerOf: (subject, name: string) => string; label: string }),
});

export const frameworks = [
  framework('Hono', onHono, {
    mount: forHono,
    headerOf: (c, name) => c.req.header(name),
    label: 'POST /orders/:id',
  }),
  framework('Koa', onKoa, {
    mount: forKoa,
    headerOf: (ctx, name) => ctx.get(name),
    label: 'POST /orders/:id',
  }),
  framework('fetch', onFetch, {
    mount: (options) => withTransaction(() => new Response(), options),
    headerOf: (request, name) => request.headers.get(name),
    label: 'POST',
  }),
];
