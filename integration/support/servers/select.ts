import { startPgBouncer } from './pgbouncer.ts';
import { startPrivatePostgres, type Settings } from './postgres.ts';
import { startPrivateRedis } from './redis.ts';
import type { Server } from './server.ts';

const CHOICES = ['local', 'embedded', 'debian', 'pgbouncer', 'testcontainers'] as const;

type Kind = (typeof CHOICES)[number] | 'external';

export interface Postgres extends Server {
  /** `external` is the server at DATABASE_URL. */
  readonly kind: Kind;
  /** The server itself, where `url` leads through PgBouncer. */
  readonly directUrl: string;
}

function choice(value = process.env.AFTERCOMMIT_TEST_SERVER): Kind | undefined {
  if (!value) return undefined;
  const kind = CHOICES.find((candidate) => candidate === value);
  if (!kind) throw new Error(`AFTERCOMMIT_TEST_SERVER is "${value}". Use one of: ${CHOICES.join(', ')}.`);
  return kind;
}

const external = (url: string): Server => ({ url, stop: async () => {} });

interface Options {
  settings?: Settings;
  /** Takes the place of AFTERCOMMIT_TEST_SERVER. */
  choose?: string;
}

/**
 * The PostgreSQL that the environment asks for: by AFTERCOMMIT_TEST_SERVER, else DATABASE_URL, else a
 * local one. `settings` do not reach the server at DATABASE_URL, and `stop()` leaves it running.
 */
export async function startPostgres({ settings, choose }: Options = {}): Promise<Postgres> {
  const kind = choice(choose) ?? (process.env.DATABASE_URL ? 'external' : 'local');
  const server = await startServer(kind, settings);
  const pooler = kind === 'pgbouncer' ? await startPgBouncer(server.url) : undefined;
  return {
    kind,
    url: (pooler ?? server).url,
    directUrl: server.url,
    async stop() {
      await pooler?.stop();
      await server.stop();
    },
  };
}

async function startServer(kind: Kind, settings: Settings | undefined): Promise<Server> {
  if (kind === 'testcontainers') return (await import('./containers.ts')).startPostgresContainer(settings);
  if (kind !== 'external' && kind !== 'pgbouncer') return startPrivatePostgres({ binaries: kind, settings });
  const url = process.env.DATABASE_URL;
  return url ? external(url) : startPrivatePostgres({ settings });
}

/** The Redis that the environment asks for: a container, else REDIS_URL, else a `redis-server` of our own. */
export async function startRedis(): Promise<Server> {
  if (choice() === 'testcontainers') return (await import('./containers.ts')).startRedisContainer();
  return process.env.REDIS_URL ? external(process.env.REDIS_URL) : startPrivateRedis();
}
