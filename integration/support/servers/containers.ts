import { randomUUID } from 'node:crypto';
import { PostgreSqlContainer } from '@testcontainers/postgresql';
import { GenericContainer, Wait } from 'testcontainers';
import { DEFAULT_SETTINGS, settingArguments, type Settings } from './postgres.ts';
import type { Server } from './server.ts';

/** The same as in docker-compose.yml. */
const IMAGES = { postgres: 'postgres:18-alpine', redis: 'redis:8-alpine' };

// Testcontainers has a janitor of its own, which removes the containers when this process ends.
// It publishes ports on every interface, so each server gets a password that nobody else knows.

export async function startPostgresContainer(settings?: Settings): Promise<Server> {
  const container = await new PostgreSqlContainer(IMAGES.postgres)
    .withPassword(randomUUID())
    .withCommand(['postgres', ...settingArguments({ ...DEFAULT_SETTINGS, ...settings })])
    .start();
  return { url: container.getConnectionUri(), stop: async () => void (await container.stop()) };
}

export async function startRedisContainer(): Promise<Server> {
  const password = randomUUID();
  const container = await new GenericContainer(IMAGES.redis)
    .withCommand(['redis-server', '--requirepass', password])
    .withExposedPorts(6379)
    .withWaitStrategy(Wait.forLogMessage('Ready to accept connections'))
    .start();
  return {
    url: `redis://:${password}@${container.getHost()}:${container.getMappedPort(6379)}`,
    stop: async () => void (await container.stop()),
  };
}
