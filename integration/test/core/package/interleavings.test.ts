import {
  afterCommit,
  afterRollback,
  type Connection,
  createDatabase,
  inTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { boom, ignore, tick } from '../harness/index.ts';
import { MemoryDriver } from './memory-driver.ts';

// With no server, failures can be made to meet within a few microtasks of each other, thousands of times.

/** Microtasks, or below zero turns of the event loop. */
const pauses = fc.integer({ min: -2, max: 12 });

async function pause(length: number): Promise<void> {
  for (let step = 0; step < Math.abs(length); step++) await (length < 0 ? tick() : Promise.resolve());
}

const { block: blocks } = fc.letrec<{ block: any; step: any }>((tie) => ({
  block: fc.record({
    kind: fc.constantFrom('savepoint', 'joined'),
    steps: fc.array(tie('step'), { minLength: 1, maxLength: 3 }),
    together: fc.boolean(),
    caught: fc.boolean(),
    abortAfter: fc.oneof(fc.constant(undefined), fc.constant(undefined), pauses),
    cleanUp: pauses,
  }),
  step: fc.oneof(
    { maxDepth: 4 },
    { weight: 4, arbitrary: fc.record({ kind: fc.constant('write'), after: pauses }) },
    { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('throw', 'bad statement'), after: pauses }) },
    { weight: 5, arbitrary: tie('block') },
  ),
}));

/** Answers late, refuses the row `bad` as PostgreSQL would, and notes each breach of the core's own contract. */
function slowDriver(latency: number, breaches: string[]): MemoryDriver {
  const driver = new MemoryDriver();
  driver.faults = (real) => {
    let busy = false;
    let broken = false;
    let depth = 0;
    const alone = async <T>(work: () => Promise<T>): Promise<T> => {
      if (busy) breaches.push('two round trips at once');
      busy = true;
      await pause(latency);
      busy = false;
      return work();
    };
    return {
      run: (controls, statement) =>
        alone(async () => {
          for (const control of controls) {
            if (control.kind === 'rollback' || control.kind === 'rollback to') broken = false;
            if (!('depth' in control)) continue;
            const fits = control.kind === 'savepoint' ? control.depth === depth + 1 : control.depth <= depth;
            if (!fits) breaches.push(`${control.kind} ${control.depth} at depth ${depth}`);
            depth = control.kind === 'release' ? control.depth - 1 : control.depth;
          }
          if (broken) breaches.push('work after a failure');
          if (statement?.row !== 'bad') return real.run(controls, statement);
          await real.run(controls);
          broken = true;
          return { effect: 'failed', ok: false, value: boom, roundTrips: 1 };
        }),
      commit: () =>
        alone(() => {
          if (broken) breaches.push('COMMIT after a failure');
          return real.commit();
        }),
      release() {
        if (busy) breaches.push('released during a round trip');
        real.release();
      },
    } satisfies Partial<Connection<any>>;
  };
  return driver;
}

async function play(root, open, latency: number) {
  const breaches: string[] = [];
  const driver = slowDriver(latency, breaches);
  const database = createDatabase(driver, { onCallbackError: (error) => breaches.push(String(error)) });
  const told = new Map<string, string[]>();
  const steps: Promise<unknown>[] = [];

  async function leaf({ kind, after }) {
    await pause(after);
    if (kind === 'throw') throw boom;
    if (kind !== 'write') return database.query('bad');
    const row = `row ${told.size}`;
    const heard: string[] = [];
    told.set(row, heard);
    void afterCommit(() => heard.push('committed'));
    void afterRollback(() => heard.push('rolled back'));
    return database.query(row);
  }

  function run(block, openBlock): Promise<unknown> {
    const controller = new AbortController();
    if (block.abortAfter !== undefined) void pause(block.abortAfter).then(() => controller.abort(boom));
    const body = async () => {
      void afterRollback(() => pause(block.cleanUp));
      if (block.together) await Promise.all(block.steps.map(start));
      else for (const step of block.steps) await start(step);
    };
    return openBlock(body, block.abortAfter === undefined ? {} : { signal: controller.signal });
  }

  function start(step): Promise<unknown> {
    const call = step.steps ? run(step, step.kind === 'joined' ? inTransaction : transaction) : leaf(step);
    steps.push(call.catch((error) => /cannot go from/.test(error.message) && breaches.push(error.message)));
    return step.caught ? call.catch(ignore) : call;
  }

  const resolved = await run(root, open).then(
    () => true,
    () => false,
  );
  for (const step of steps) await step;
  await database.drain();
  await tick();
  database.detach();
  expect([breaches, driver.borrowed]).toEqual([[], 0]);
  return { resolved, told, rows: driver.rows };
}

const SETTINGS = { seed: 20_261_220, numRuns: 1000 };

test('however failures interleave, each write hears its own fate, once', async () => {
  const property = fc.asyncProperty(blocks, pauses, async (root, latency) => {
    const { resolved, told, rows } = await play(root, transaction, latency);
    for (const [row, heard] of told)
      expect(heard).toEqual([rows.includes(row) ? 'committed' : 'rolled back']);
    if (!resolved) expect(rows).toEqual([]);
  });
  await fc.assert(property, SETTINGS);
});

test('below skipTransaction, however failures interleave, no callback is lost', async () => {
  const property = fc.asyncProperty(blocks, pauses, async (root, latency) => {
    const { told, rows } = await play(root, skipTransaction, latency);
    expect(rows.length).toBeLessThanOrEqual(1);
    for (const heard of told.values()) expect(heard).toHaveLength(1);
    for (const row of rows) expect(told.get(row)).toEqual(['committed']);
  });
  await fc.assert(property, SETTINGS);
});
