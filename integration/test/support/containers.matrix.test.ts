import { Redis } from 'ioredis';
import { expect, it } from 'vitest';
import { missing, startPrivateRedis, startRedis } from '../../support/servers.ts';
import { standIn } from './stand-in.ts';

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
