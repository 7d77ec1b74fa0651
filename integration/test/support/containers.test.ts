import { expect, it } from 'vitest';
import { queryOnce, startPostgres, startPrivatePostgres } from '../../support/servers.ts';
import { compose, standIn } from './stand-in.ts';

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

it('has docker-compose.yml publish its ports on loopback only', () => {
  const published = [...compose.matchAll(/ports:\n((?:\s+- .*\n)+)/g)].flatMap(([, list]) =>
    list.match(/'.*'/g),
  );
  expect(published).toEqual([
    expect.stringMatching(/^'127\.0\.0\.1:.*:5432'$/),
    expect.stringMatching(/^'127\.0\.0\.1:.*:6379'$/),
  ]);
});
