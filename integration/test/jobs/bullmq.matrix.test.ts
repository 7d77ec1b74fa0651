import { afterAll, beforeAll, describe } from 'vitest';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { behavesOn } from './bullmq-suite.ts';
import { outboxDatabase } from './outbox-setup.ts';

const orders = await outboxDatabase();

describe.skipIf(missing('redis-server'))('on Redis', () => {
  let redis;
  beforeAll(async () => void (redis = await startPrivateRedis()));
  afterAll(() => redis.stop());
  behavesOn(orders, () => ({ host: redis.host, port: redis.port }));
});
