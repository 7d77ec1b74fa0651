// Measures, in a process of its own with --expose-gc, what many transactions leave behind.
import { afterCommit, inTransaction } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { INSERT, POOL_SIZE, ROW } from './contender.ts';
import { openPool } from './contenders/on-pg.ts';
import { openKnex } from './contenders/open-knex.ts';

export interface Heap {
  /** After a full collection. */
  readonly megabytes: readonly { readonly transactions: number; readonly used: number }[];
  /** The most statements that the server held prepared for one connection. */
  readonly prepared: number;
}

const STEP = 20_000;
const STEPS = 10;

function onKnex(url: string) {
  const db = openKnex(url);
  return { database: attachKnex(db), body: () => db('items').insert(ROW), end: () => db.destroy() };
}

/** Each text is run twice, since only a repeated one is worth preparing. */
function withNewText(url: string) {
  const pool = openPool(url);
  let serial = 0;
  const body = async (): Promise<void> => {
    const text = `${INSERT} -- ${serial++}`;
    await pool.query(text, [ROW.label]);
    await pool.query(text, [ROW.label]);
  };
  return { database: attachPg(pool, { prepare: true }), body, end: () => pool.end() };
}

const [url = '', kind] = process.argv.slice(2);
const { database, body, end } = kind === 'prepare' ? withNewText(url) : onKnex(url);
const megabytes = [];
let prepared = 0;
let fired = 0;

for (let done = STEP; done <= STEP * STEPS; done += STEP) {
  let left = STEP;
  const loop = async (): Promise<void> => {
    while (left-- > 0) {
      await inTransaction(async () => {
        await body();
        await afterCommit(() => void fired++);
      });
    }
    const { rows } = await inTransaction(() =>
      database.query<{ rows: { held: number }[] }>(
        'select count(*)::int as held from pg_prepared_statements',
      ),
    );
    prepared = Math.max(prepared, rows[0]?.held ?? NaN);
  };
  await Promise.all(Array.from({ length: POOL_SIZE }, loop));
  if (fired !== done) throw new Error(`${fired} callbacks ran, not ${done}`);
  globalThis.gc?.();
  megabytes.push({ transactions: done, used: process.memoryUsage().heapUsed / 2 ** 20 });
}
await end();
process.send?.({ megabytes, prepared } satisfies Heap);
