import type {
  FastifyContextConfig,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RouteHandlerMethod,
} from 'fastify';
import { checkRequestOptions } from '../request/check-options.js';
import { FastifyExchange } from './exchange.js';
import { failRequest, mount, rejoinRequest, withTenantOf } from '../request/mount.js';
import type { RequestOptions } from '../request/options.js';

/** The options of `transactionPlugin`, and of a route's `config.transaction`. */
export type TransactionPluginOptions = RequestOptions<FastifyRequest, FastifyReply>;

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * `false` gives the route no transaction. Options replace those of the plugin, one by one.
     *
     * @example
     * app.get('/report', { config: { transaction: { readOnly: true } } }, () => orders.report());
     */
    transaction?: false | TransactionPluginOptions | undefined;
  }
}

type Config = FastifyContextConfig & { readonly url?: string };

/** Where Fastify has kept a route's `config`, newest first. Reading an older place warns once a newer exists. */
interface ConfigPlaces {
  readonly routeOptions?: { readonly config?: Config };
  readonly routeConfig?: Config;
  readonly context?: { readonly config: Config };
}

const configOf = (request: ConfigPlaces): Config | undefined =>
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
 * An error, or a status of 400 or more, rolls back. A request takes no connection until its first statement.
 * Await `register`, so that the plugin sees the routes that follow.
 *
 * @example
 * await app.register(transactionPlugin, { timeout: 10_000 });
 * app.get('/health', { config: { transaction: false } }, () => 'ok');
 */
export const transactionPlugin: FastifyPluginAsync<TransactionPluginOptions> = async (app, given) => {
  const defaults = checkRequestOptions('transactionPlugin', given);
  // A route that is left out still runs under its database.
  const leftOut =
    typeof defaults.database === 'function' ? { database: defaults.database, when: () => false } : undefined;
  const merged = new WeakMap<object, TransactionPluginOptions>();

  function optionsFor(route: Config['transaction']): TransactionPluginOptions | undefined {
    if (route === false) return leftOut;
    if (route === undefined) return defaults;
    let options = merged.get(route);
    if (!options) {
      options = { ...defaults, ...checkRequestOptions('config.transaction', route) };
      merged.set(route, options);
    }
    return options;
  }

  app.addHook('onRoute', (route) => {
    if (optionsFor(route.config?.transaction)) route.handler = rejoining(route.handler);
  });

  app.addHook('onRequest', (request, reply, done) => {
    const config = configOf(request);
    const options = optionsFor(config?.transaction);
    if (options) mount(new FastifyExchange(request, reply, config?.url, done), options, done);
    else done();
  });

  // A hook may go on in another context, as that of @fastify/request-context does, and writes would then commit
  // by themselves. The handler's wrapper is not enough: a route that is added before the plugin has loaded has none.
  app.addHook('preValidation', (_request, reply, done) => void rejoinRequest(reply.raw, done));
  app.addHook('preHandler', (request, reply, done) => {
    // An error handler gets here through `reply.callNotFound()`, and must stay outside.
    if (request.is404) withTenantOf(reply.raw, done);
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
