import manifest from '../../../package.json' with { type: 'json' };
import integration from '../../package.json' with { type: 'json' };

export type Peer = keyof typeof integration.devDependencies;

interface OwnPeers {
  peers: Peer[];
  /** One of the peers does not run on the oldest Node that the package supports. */
  needsNewerNode?: boolean;
}

/** All that a user of each subpath has to install. */
const OWN_PEERS: Record<string, OwnPeers> = {
  '.': { peers: [] },
  './pg': { peers: ['pg'] },
  // Without pg: knex may be on MySQL or SQLite.
  './knex': { peers: ['knex'] },
  // They import nothing of their ORM.
  './prisma': { peers: [] },
  './drizzle': { peers: [] },
  './kysely': { peers: ['kysely', 'pg'], needsNewerNode: true },
  './typeorm': { peers: ['typeorm', 'pg'] },
  './sequelize': { peers: ['sequelize', 'pg'] },
  './express': { peers: ['express'] },
  './fastify': { peers: ['fastify'] },
  './hono': { peers: ['hono'] },
  './koa': { peers: ['koa'] },
  './fetch': { peers: [] },
  './trpc': { peers: ['@trpc/server'] },
  './graphql': { peers: ['graphql'] },
  './bullmq': { peers: ['bullmq'] },
  './pg-boss': { peers: ['pg-boss'], needsNewerNode: true },
  './graphile-worker': { peers: ['graphile-worker'], needsNewerNode: true },
  './outbox': { peers: ['pg-boss'], needsNewerNode: true },
  './changes': { peers: [] },
  './objection': { peers: ['objection', 'knex'] },
  './testing': { peers: [] },
  './otel': { peers: ['@opentelemetry/api'] },
  './cls-hooked': { peers: ['cls-hooked'] },
};

function ownPeersOf(subpath: string): OwnPeers {
  const own = OWN_PEERS[subpath];
  if (!own) throw new Error(`Add "${subpath}" to integration/checks/package/peers.ts.`);
  return own;
}

/** Every subpath that the package exports, by the name that a program imports. */
export const SUBPATHS = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => ({ specifier: manifest.name + subpath.slice(1), ...ownPeersOf(subpath) }));

export const SPECIFIERS = SUBPATHS.map(({ specifier }) => specifier);
export const ALL_PEERS = [...new Set(SUBPATHS.flatMap(({ peers }) => peers))];

/** The `@types` packages that the tests have for these peers. */
export const typesOf = (peers: Peer[]) =>
  peers.map((peer) => `@types/${peer}`).filter((name): name is Peer => name in integration.devDependencies);

/** The peer at the version that the tests use. */
export const pinned = (peer: Peer) => `${peer}@${integration.devDependencies[peer]}`;
