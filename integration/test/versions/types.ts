// Never run: types.test.ts has tsc check it against the types of older releases.
import { afterCommitQueue } from 'aftercommit/bullmq';
import { createOutbox } from 'aftercommit/outbox';
import { withChanges } from 'aftercommit/objection';
import { transactionalBoss } from 'aftercommit/pg-boss';
import type { Queue as OldestQueue } from 'bullmq5-oldest';
import type { Queue } from 'bullmq5';
import { Model } from 'objection3';
import type Boss10 from 'pg-boss10-oldest';
import type Boss11 from 'pg-boss11';
import type { PgBoss as Boss12 } from 'pg-boss12-oldest';
import { expectTypeOf } from 'vitest';

declare const boss10: Boss10;
declare const boss11: Boss11;
declare const boss12: Boss12;
declare const oldestQueue: OldestQueue<{ orderId: number }>;
declare const queue: Queue<{ orderId: number }>;

await transactionalBoss(boss10).insert([{ name: 'mail' }]);
await transactionalBoss(boss11).insert('mail', [{ name: 'mail', data: {} }]);
await transactionalBoss(boss12).retry('mail', 'id');
expectTypeOf(transactionalBoss(boss10)).not.toHaveProperty('retry');
expectTypeOf(transactionalBoss(boss12)).not.toHaveProperty('flow');
// @ts-expect-error: the outbox needs a newer pg-boss
createOutbox({ boss: boss11 });

await afterCommitQueue(oldestQueue).add('receipt', { orderId: 1 });
await afterCommitQueue(queue).addBulk([{ name: 'receipt', data: { orderId: 1 } }]);
// @ts-expect-error: the payload is the queue's
await afterCommitQueue(queue).add('receipt', { orderId: '1' });

class User extends withChanges(Model) {
  declare name: string;
}
expectTypeOf((await User.query())[0]?.name).toExtend<string | undefined>();
