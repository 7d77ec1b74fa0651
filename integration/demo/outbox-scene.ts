import { EventEmitter, once } from 'node:events';
import { transaction } from 'aftercommit';
import { createOutbox } from 'aftercommit/outbox';
import { PgBoss } from 'pg-boss';
import type { Scene, Stage } from './stage.ts';

async function play(stage: Stage, boss: PgBoss): Promise<void> {
  const { timeline } = stage;
  const receipts = new EventEmitter();
  const outbox = createOutbox({ boss });
  const sendReceipt = outbox.define('send-receipt', async (item: string) => {
    timeline.add('callback', `outbox: send the receipt for ${item} (${await stage.visible()})`);
    receipts.emit(item);
  });

  const placeOrder = (item: string) =>
    transaction(async () => {
      await stage.orders().insert({ item });
      timeline.add('code', `sendReceipt('${item}') will be stored as job ${await sendReceipt(item)}`);
    });

  await outbox.start({ work: false });
  timeline.add('code', 'no worker is running, as after a crash');
  await placeOrder('coffee');
  timeline.add('code', `${(await outbox.stats()).backlog} job waits in the database`);

  timeline.add('code', 'a worker starts');
  await Promise.all([once(receipts, 'coffee'), outbox.start()]);

  timeline.add('code', 'from now on the commit wakes it, with no wait for a poll');
  await Promise.all([once(receipts, 'tea'), placeOrder('tea')]);
  await outbox.stop();
}

export const outboxScene: Scene = {
  title: 'A durable callback',
  summary: 'The outbox stores the receipt in the same transaction as the order, so a crash cannot lose it.',
  async play(stage) {
    const boss = new PgBoss({ connectionString: stage.url, schema: stage.schema, schedule: false });
    await boss.start();
    try {
      await play(stage, boss);
    } finally {
      await boss.stop({ graceful: false });
    }
  },
};
