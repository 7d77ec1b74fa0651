import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { startBoss } from './hosts.ts';
import { type Broker, openQueue, waiting } from './queues.ts';

const KILLS = 50;
const MINUTES = 60_000;
const { url, directUrl, query } = await testDatabase();

function spawn(broker: Broker, drain: boolean) {
  const program = new URL('fixtures/order-process.ts', import.meta.url);
  const child = fork(program, [JSON.stringify({ url, broker, drain })], { execArgv: [] });
  const exit = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), exit);
  onTestFinished(async () => void (await kill()));
  return { kill, busy: Promise.race([once(child, 'message'), exit]) };
}

test(
  `after ${KILLS} kills and a Redis outage, every committed order has had its jobs, and no other`,
  { timeout: 10 * MINUTES },
  async () => {
    await query(`create table placed (id serial primary key, job_id text, relayed_id text);
    create table deliveries (order_id int, job_id text)`);
    await (await startBoss({ connectionString: url })).stop({ graceful: false });
    // With no redis-server, which CI does not allow, BullMQ runs on PostgreSQL and has no outage.
    const redis = missing('redis-server') ? undefined : await startPrivateRedis({ persistence: true });
    onTestFinished(() => redis?.stop());
    const broker: Broker = redis
      ? { host: redis.host, port: redis.port }
      : { connectionString: directUrl, migrate: true };
    const queue = openQueue(broker, {}, 'orders');
    await queue.waitUntilReady();

    const delays = await fc.sample(fc.noBias(fc.nat(150)), { seed: 5, numRuns: KILLS });
    async function killInTurn() {
      for (let delay = delays.pop(); delay !== undefined; delay = delays.pop()) {
        const left = delays.length;
        const { busy, kill } = spawn(broker, false);
        await busy;
        if (left === 30) await redis?.stop();
        if (left === 20) await redis?.start();
        await sleep(delay);
        expect(await kill()).toEqual([null, 'SIGKILL']);
      }
    }
    await Promise.all([killInTurn(), killInTurn()]);

    const unfinished = () => query(`select id from pgboss.job limit 1`);
    expect(await unfinished(), 'the kills left work undone').not.toEqual([]);
    spawn(broker, true);
    await expect.poll(unfinished, { timeout: 4 * MINUTES, interval: 500 }).toEqual([]);

    const orders = await query('select * from placed order by id');
    expect(orders.length).toBeGreaterThanOrEqual(KILLS);
    expect(orders.at(-1)?.id, 'some orders were undone').toBeGreaterThan(orders.length);
    expect(await query('select distinct order_id, job_id from deliveries order by 1')).toEqual(
      orders.map(({ id, job_id }) => ({ order_id: id, job_id })),
    );
    expect((await waiting(queue)).toSorted((a, b) => a.data - b.data)).toEqual(
      orders.map(({ id, relayed_id }) => ({ id: relayed_id, name: 'order', data: id })),
    );
  },
);
