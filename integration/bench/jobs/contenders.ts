import { transaction } from 'aftercommit';
import { createOutbox } from 'aftercommit/outbox';
import { attachPg } from 'aftercommit/pg';
import type pg from 'pg';
import type { PgBoss } from 'pg-boss';

/** How a backlog is taken: `workers` claims of `batchSize` jobs each may be in hand at once. */
export interface Tuning {
  readonly batchSize: number;
  readonly workers: number;
}

export interface Contender {
  /** Commits an order and `count` jobs. Calls `beforeCommit` just before it sends COMMIT. */
  place(count: number, beforeCommit?: () => void): Promise<void>;
  /** With no tuning, all settings are the defaults. */
  work(): Promise<void>;
  stop(): Promise<void>;
}

export interface Setup {
  readonly boss: PgBoss;
  readonly pool: pg.Pool;
  readonly handler: () => Promise<void>;
  readonly tuning: Tuning | undefined;
}

const INSERT_ORDER = 'insert into orders default values';
const payloads = (count: number) => Array.from({ length: count }, (_, orderId) => ({ orderId }));

async function outbox({ boss, pool, handler, tuning }: Setup): Promise<Contender> {
  const database = attachPg(pool);
  const box = createOutbox({ boss });
  const concurrency = tuning && tuning.batchSize * tuning.workers;
  const send = box.define<object>('receipt', handler, { concurrency });
  await box.start({ work: false });
  // Batches run in the order of their first items, so this one follows the outbox's INSERT.
  const lastOfAll = database.batchBeforeCommit(([callback]: (() => void)[]) => callback?.());
  return {
    place: (count, beforeCommit) =>
      transaction(async () => {
        await pool.query(INSERT_ORDER);
        for (const payload of payloads(count)) await send(payload);
        if (beforeCommit) await lastOfAll(beforeCommit);
      }),
    work: () => box.start(),
    stop: () => box.stop(),
  };
}

async function pgBoss({ boss, pool, handler, tuning }: Setup): Promise<Contender> {
  await boss.createQueue('receipt');
  const options = tuning
    ? { batchSize: tuning.batchSize, localConcurrency: tuning.workers, burstWhenBatchFull: true }
    : {};
  return {
    async place(count, beforeCommit) {
      const client = await pool.connect();
      const db = { executeSql: (text: string, values?: unknown[]) => client.query(text, values) };
      const jobs = payloads(count).map((data) => ({ data }));
      await client.query('begin');
      await client.query(INSERT_ORDER);
      await boss.insert('receipt', jobs, { db });
      beforeCommit?.();
      await client.query('commit');
      client.release();
    },
    work: async () =>
      void (await boss.work('receipt', options, async (jobs) => void (await Promise.all(jobs.map(handler))))),
    stop: () => boss.offWork('receipt'),
  };
}

export const CONTENDERS = { outbox, pgBoss };

export type Name = keyof typeof CONTENDERS;
