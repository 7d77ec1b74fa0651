/** A project of the matrix, which runs existing suites with other releases in the place of some packages. */
export interface Swap {
  /** From the name that the suites import to the alias that they get. */
  readonly packages: Record<string, string>;
  readonly include: string[];
}

const GRAPHILE = 'test/jobs/graphile-worker.test.ts';
const KNEX = 'test/knex/{manual-form,transactions}.test.ts';
const FASTIFY_4_PLUGINS = { '@fastify/cors': 'fastify4-cors', '@fastify/multipart': 'fastify4-multipart' };

/** Between them, both ends of each older major version. The oldest of all get the most tests. */
export const SWAPS: Record<string, Swap> = {
  'peers-1': {
    packages: {
      express: 'express4-oldest',
      fastify: 'fastify4-oldest',
      ...FASTIFY_4_PLUGINS,
      knex: 'knex-oldest',
      objection: 'objection3-oldest',
      'graphile-worker': 'graphile-worker16-oldest',
      '@opentelemetry/api': 'otel-api-oldest',
    },
    include: [
      'test/http/{context,express,fastify,late,lifecycle,options,outcome,streams}.test.ts',
      'test/changes/objection*.test.ts',
      'test/observability/otel.test.ts',
      GRAPHILE,
    ],
  },
  'peers-2': {
    packages: {
      express: 'express5-oldest',
      fastify: 'fastify4',
      ...FASTIFY_4_PLUGINS,
      knex: 'knex2',
      objection: 'objection3',
      'graphile-worker': 'graphile-worker16',
      hono: 'hono4',
      koa: 'koa2',
    },
    include: [
      'test/web/{requests,frameworks}.test.ts',
      'test/http/{express,fastify,outcome}.test.ts',
      'test/changes/objection.test.ts',
      KNEX,
      GRAPHILE,
    ],
  },
  'peers-3': {
    packages: { fastify: 'fastify5-oldest', knex: 'knex3-oldest', 'graphile-worker': 'graphile-worker17' },
    include: ['test/http/fastify.test.ts', KNEX, GRAPHILE],
  },
  'typeorm-1': {
    packages: { typeorm: 'typeorm1' },
    include: ['test/orms/typeorm.test.ts', 'test/orms/typeorm.matrix.test.ts'],
  },
};
