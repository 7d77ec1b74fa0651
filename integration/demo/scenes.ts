import { afterCommit, afterRollback, inTransaction, skipTransaction, transaction } from 'aftercommit';
import { outboxScene } from './outbox-scene.ts';
import type { Scene, Stage } from './stage.ts';

class CardDeclined extends Error {}

/** A service deep in the call stack. It is handed no transaction, and is the same in every scene. */
const placeOrder = (stage: Stage, item: string) =>
  inTransaction(async () => {
    await stage.orders().insert({ item });
    await afterCommit(async () => {
      stage.timeline.add('callback', `afterCommit: send the receipt for ${item} (${await stage.visible()})`);
    });
    await afterRollback(() => stage.timeline.add('callback', `afterRollback: put ${item} back on the shelf`));
    stage.timeline.add('code', `ordered ${item} (${await stage.visible()})`);
  });

/** Places an order whose payment then fails, in a transaction or savepoint of its own. */
async function placeUnpaidOrder(stage: Stage, item: string): Promise<void> {
  try {
    await transaction(async () => {
      await placeOrder(stage, item);
      stage.timeline.add('code', 'throw new CardDeclined()');
      throw new CardDeclined();
    });
  } catch (error) {
    if (!(error instanceof CardDeclined)) throw error;
    stage.timeline.add('code', 'caught CardDeclined');
  }
}

export const scenes: Scene[] = [
  {
    title: 'A commit',
    summary: 'The receipts wait for COMMIT.',
    play: (stage) =>
      transaction(async () => {
        await placeOrder(stage, 'coffee');
        await placeOrder(stage, 'tea');
      }),
  },
  {
    title: 'A savepoint that is rolled back',
    summary: 'Only the inner work is undone, and its receipt is never sent.',
    play: (stage) =>
      transaction(async () => {
        await placeOrder(stage, 'coffee');
        await placeUnpaidOrder(stage, 'cake');
      }),
  },
  {
    title: 'A rollback',
    summary: 'No row, and no receipt.',
    play: (stage) => placeUnpaidOrder(stage, 'cake'),
  },
  {
    title: 'A single insert with skipTransaction',
    summary: 'No BEGIN and no COMMIT: the statement commits by itself, and the callbacks still follow it.',
    play: (stage) => skipTransaction(() => placeOrder(stage, 'tea')),
  },
  outboxScene,
];
