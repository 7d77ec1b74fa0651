import type {
  FastifyContextConfig,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RouteHandlerMethod,
} from 'fastify';
import { checkRequestOptions } from '../request/check-options.js';
import { FastifyExchange } from './exchange.js';
import { failRequest, mount, rejoinRequest } from '../request/mount.js';
import type { RequestOptions } from '../request/options.js';

/** The options of `transactionPlugin`, and of a route's `config.transaction`. */
export type TransactionPluginOptions = RequestOptions<FastifyRequest, FastifyReply>;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` leaves the route out. Options replace those of the plugin, one by one. */
    transaction?: false | TransactionPluginOptions | undefined;
  }
}

/** Where Fastify has kept a route's `config`, newest first. Reading an older place warns once a newer exists. */
interface ConfigPlaces {
  readonly routeOptions?: { readonly config?: FastifyContextConfig };
  readonly routeConfig?: FastifyContextConfig;
  readonly context?: { readonly config: FastifyContextConfig };
}

const configOf = (request: ConfigPlaces): FastifyContextConfig | undefined =>
  request.routeOptions?.config ?? request.routeConfig ?? request.context?.config;

function rejoining(handler: RouteHandlerMethod): RouteHandlerMethod {
  const wrapper: RouteHandlerMethod = function (request, reply) {
    return rejoinRequest(reply.raw, () => handler.call(this, request, reply));
  };
  // Tracing names its spans after the handler.
  return Object.defineProperty(wrapper, 'name', { value: handler.name });
}

/**
 * Runs each request of the enclosing context in one transaction, and holds the reply until that has committed.
 * An error, or a status of 400 or more, rolls back.
 *
 * @example
 * await app.register(transactionPlugin, { timeout: 10_000 });
 * app.get('/health', { config: { transaction: false } }, () => 'ok');
 */
export const transactionPlugin: FastifyPluginAsync<TransactionPluginOptions> = async (app, given) => {
  const defaults = checkRequestOptions('transactionPlugin', given);
  const merged = new WeakMap<object, TransactionPluginOptions>();

  function optionsFor(route: TransactionPluginOptions | undefined): TransactionPluginOptions {
    if (route === undefined) return defaults;
    let options = merged.get(route);
    if (!options) {
      options = { ...defaults, ...checkRequestOptions('config.transaction', route) };
      merged.set(route, options);
    }
    return options;
  }

  app.addHook('onRoute', (route) => {
    if (route.config?.transaction === false) return;
    optionsFor(route.config?.transaction);
    route.handler = rejoining(route.handler);
  });

  app.addHook('onRequest', (request, reply, done) => {
    const route = configOf(request)?.transaction;
    if (route === false) done();
    else mount(new FastifyExchange(request, reply, done), optionsFor(route), done);
  });

  // A hook may go on in another context, as that of @fastify/request-context does, and writes would then commit
  // by themselves. The handler's wrapper is not enough: a route that is added before the plugin has loaded has none.
  app.addHook('preValidation', (_request, reply, done) => void rejoinRequest(reply.raw, done));
  app.addHook('preHandler', (request, reply, done) => {
    // An error handler gets here through `reply.callNotFound()`, and must stay outside.
    if (request.is404) done();
    else rejoinRequest(reply.raw, done);
  });

  app.addHook('onError', (_request, reply, error, done) => failRequest(reply.raw, error, () => done()));
};

// What fastify-plugin would set: the hooks belong to the context that registers the plugin.
Object.assign(transactionPlugin, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'aftercommit',
  [Symbol.for('plugin-meta')]: { name: 'aftercommit', fastify: '4.x || 5.x' },
});
