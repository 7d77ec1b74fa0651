import integration from '../../package.json' with { type: 'json' };

type Peer = keyof typeof integration.devDependencies;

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
  './express': { peers: ['express'] },
  './fastify': { peers: ['fastify'] },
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

export function ownPeersOf(subpath: string): OwnPeers {
  const own = OWN_PEERS[subpath];
  if (!own) throw new Error(`Add "${subpath}" to integration/checks/package/peers.ts.`);
  return own;
}

/** The peer at the version that the tests use. */
export const pinned = (peer: Peer) => `${peer}@${integration.devDependencies[peer]}`;
