// Measures, in a process of its own with --expose-gc, how time grows with the amount of work.
import { AsyncResource } from 'node:async_hooks';
import {
  afterCommit,
  batchAfterCommit,
  batchBeforeCommit,
  beforeCommit,
  inTransaction,
  outsideTransaction,
  transaction,
} from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { memoryDatabase } from 'aftercommit/testing';
import pg from 'pg';
import { ROW } from './contender.ts';
import { openKnex } from './contenders/open-knex.ts';
import { median } from './median.ts';

export interface Growth {
  readonly what: string;
  readonly sizes: readonly number[];
  readonly milliseconds: readonly number[];
}

const [url = '', rounds = '5', only = ''] = process.argv.slice(2);
const db = openKnex(url);
attachKnex(db, { default: true });
let fired = 0;
const onCommit = (): Promise<void> => afterCommit(() => void fired++);
const insert = async (): Promise<void> => {
  await db('items').insert(ROW);
  await onCommit();
};

function expectFired(count: number): void {
  if (fired !== count) throw new Error(`${fired} callbacks ran, not ${count}`);
  fired = 0;
}

/** `run` must count `size` things in `fired`. */
type Kind = readonly [what: string, small: number, run: (size: number) => unknown];

/** The first round only warms up. No run pays for the garbage of the one before it. */
async function grow([what, small, run]: Kind): Promise<Growth> {
  const sizes = [small, small * 10];
  const samples = sizes.map((): number[] => []);
  for (let round = 0; round <= Number(rounds); round++) {
    for (const [index, size] of sizes.entries()) {
      // Ten small runs do the work of a large one, and so pay for as many collections as they cause.
      const runs = (small * 10) / size;
      globalThis.gc?.();
      const started = performance.now();
      for (let done = 0; done < runs; done++) await run(size);
      if (round > 0) samples[index]?.push((performance.now() - started) / runs);
      expectFired(size * runs);
    }
  }
  return { what, sizes, milliseconds: samples.map(median) };
}

const count = (): void => void fired++;

const times = (size: number, fn: (index: number) => Promise<unknown>): Promise<unknown> =>
  Promise.all(Array.from({ length: size }, (_, index) => fn(index)));

/** All at once, in one transaction. */
const together = (fn: (index: number) => Promise<unknown>) => (size: number) =>
  inTransaction(() => times(size, fn));

/** In one transaction, with no promise of the benchmark's own for each. */
const registered = (fn: (index: number) => Promise<void>) => (size: number) =>
  inTransaction(() => {
    for (let index = 0; index < size; index++) void fn(index);
  });

/** What any list of callbacks that keep their asynchronous context costs, with none of the library's code. */
function bareCallbacks(size: number): void {
  const list = Array.from({ length: size }, () => ({
    resource: new AsyncResource('bare'),
    fn: () => fired++,
  }));
  for (const { resource, fn } of list) resource.runInAsyncScope(fn);
}

async function descend(levels: number): Promise<void> {
  await insert();
  if (levels > 1) await transaction(() => descend(levels - 1));
}

async function failInSavepoint(): Promise<void> {
  await transaction(async () => {
    await db('items').insert(ROW);
    throw new Error('undone');
  }).catch(count);
}

async function handWrittenBegins(size: number): Promise<void> {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  const helper = async (): Promise<void> => {
    const client = await pool.connect();
    await client.query('begin');
    await client.query('select 1');
    await client.query('commit');
    client.release();
    count();
  };
  await attachPg(pool).inTransaction(() => times(size, helper));
  await pool.end();
}

async function manyDatabases(size: number): Promise<void> {
  const databases = Array.from({ length: size }, () => memoryDatabase());
  await times(size, () => inTransaction(onCommit));
  for (const database of databases) database.detach();
}

const { signal } = new AbortController();
const addItem = batchAfterCommit((items: number[]) => (fired += items.length));
const select = async (): Promise<unknown> => db.raw('select 1');

const KINDS: readonly Kind[] = [
  ['callbacks', 10_000, registered(onCommit)],
  ['callbacks', 100_000, registered(onCommit)],
  ['callbacks in a bare array, for comparison', 10_000, bareCallbacks],
  ['callbacks with keys', 10_000, registered((key) => beforeCommit(count, { key }))],
  ['items of a batch', 10_000, registered(addItem)],
  ['batches', 5000, registered((index) => batchBeforeCommit(count)(index))],
  ['levels', 100, (size) => inTransaction(() => descend(size))],
  ['joined blocks', 2000, together(() => inTransaction(onCommit))],
  ['blocks that share a signal', 2000, together(() => inTransaction(onCommit, { signal }))],
  ['blocks with a timeout and a statement', 500, together(() => inTransaction(insert, { timeout: 600_000 }))],
  ['queued statements', 1000, together(insert)],
  ['sibling savepoints', 500, together(() => transaction(insert))],
  ['sibling savepoints that fail', 500, together(failInSavepoint)],
  [
    'pairs of a query and an `outsideTransaction` query',
    500,
    together(() => Promise.all([insert(), outsideTransaction(select)])),
  ],
  ['hand-written BEGINs', 400, handWrittenBegins],
  ['open transactions', 2000, (size) => times(size, () => inTransaction(onCommit))],
  ['attached databases', 1000, manyDatabases],
];

const growth: Growth[] = [];
for (const kind of KINDS) if (new RegExp(only).test(kind[0])) growth.push(await grow(kind));
await db.destroy();
process.send?.(growth);
