import { readFile } from 'node:fs/promises';
import { Redis } from 'ioredis';
import { GenericContainer } from 'testcontainers';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import {
  missing,
  queryOnce,
  startPostgres,
  startPrivatePostgres,
  startPrivateRedis,
  startRedis,
  type PrivateServer,
} from '../../support/servers.ts';

// These run with no Docker engine: a local server, set up as the container was asked to be, stands in for it.

const compose = await readFile(new URL('../../../docker-compose.yml', import.meta.url), 'utf8');

beforeEach(() => void vi.stubEnv('AFTERCOMMIT_TEST_SERVER', 'testcontainers'));
afterEach(() => vi.unstubAllEnvs().restoreAllMocks());

function standIn(port: number, start: (container: any) => Promise<PrivateServer>) {
  vi.spyOn(GenericContainer.prototype, 'start').mockImplementation(async function (this: any) {
    expect(compose).toContain(`image: ${this.imageName.string}\n`);
    expect(this.exposedPorts).toEqual([port]);
    const server = await start(this);
    onTestFinished(() => server.stop());
    return {
      getHost: () => server.host,
      getMappedPort: (inner: number) => (inner === port ? server.port : NaN),
      stop: () => server.stop(),
    } as never;
  });
}

it('asks testcontainers for PostgreSQL with the settings, and stops it', async () => {
  standIn(5432, async ({ createOpts, environment }) => {
    const settings = createOpts.Cmd.filter((word) => word.includes('=')).map((word) => word.split('='));
    const server = await startPrivatePostgres({ settings: Object.fromEntries(settings) });
    await queryOnce(server.url, `create role ${environment.POSTGRES_USER} login`);
    await queryOnce(server.url, `create database ${environment.POSTGRES_DB}`);
    return server;
  });

  const server = await startPostgres({ settings: { work_mem: '5MB' } });
  expect(server.kind).toBe('testcontainers');
  expect(await queryOnce(server.url, 'show work_mem')).toEqual([{ work_mem: '5MB' }]);
  await server.stop();
  await expect(queryOnce(server.url, 'select 1')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

it.skipIf(missing('redis-server'))('asks testcontainers for Redis with a password', async () => {
  standIn(6379, async ({ createOpts }) => {
    expect(createOpts.Cmd).toEqual(['redis-server', '--requirepass', expect.any(String)]);
    const server = await startPrivateRedis();
    const admin = new Redis(server.url);
    await admin.config('SET', 'requirepass', createOpts.Cmd[2]);
    admin.disconnect();
    return server;
  });

  const client = new Redis((await startRedis()).url);
  expect(await client.ping().finally(() => client.disconnect())).toBe('PONG');
});

it('has docker-compose.yml publish its ports on loopback only', () => {
  const published = [...compose.matchAll(/ports:\n((?:\s+- .*\n)+)/g)].flatMap(([, list]) =>
    list.match(/'.*'/g),
  );
  expect(published).toEqual([
    expect.stringMatching(/^'127\.0\.0\.1:.*:5432'$/),
    expect.stringMatching(/^'127\.0\.0\.1:.*:6379'$/),
  ]);
});
