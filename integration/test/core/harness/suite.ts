import type { CallbackInfo } from 'aftercommit';
import type { KnexOptions } from 'aftercommit/knex';
import { afterAll, describe, expect, onTestFinished } from 'vitest';
import { type Journal, journal } from './journal.ts';
import { explode } from './promises.ts';
import type { Capability, Client, Store, Target } from './target.ts';
import { targets } from './targets.ts';

export interface OpenOptions extends KnexOptions {
  /** Default: 1, so that every test which does not ask for more proves that one connection is enough. */
  readonly poolSize?: number;
  /** Which of the file's databases to use. Default: 0. */
  readonly store?: number;
}

export interface Fixture extends Client, Journal {
  /** Inserts a row and watches it. */
  readonly write: (name: string) => Promise<void>;
  /** Writes a row, then throws `boom`. */
  readonly writeAndThrow: (name: string) => Promise<never>;
  /** The names in `items`, sorted, as a second connection sees them. */
  readonly committed: () => Promise<string[]>;
  readonly clear: () => Promise<void>;
  /** Takes what has reached `onCallbackError`. Whatever is left at the end fails the test. */
  readonly takeReports: () => { error: unknown; info: CallbackInfo }[];
}

export interface Suite {
  readonly target: Target;
  readonly can: (...capabilities: Capability[]) => boolean;
  /** Attaches a new pool to an emptied table, for one test. The test must leave no connection borrowed. */
  readonly open: (options?: OpenOptions) => Promise<Fixture>;
}

async function openFixture(store: Store, poolSize: number, options: KnexOptions): Promise<Fixture> {
  await store.clear();
  const reports: ReturnType<Fixture['takeReports']> = [];
  const client = store.connect(poolSize, {
    onCallbackError: (error, info) => reports.push({ error, info }),
    ...options,
  });
  onTestFinished(async () => {
    try {
      await expect.poll(client.borrowed, { timeout: 10_000, message: 'borrowed connections' }).toBe(0);
    } catch (error) {
      client.database.detach();
      throw error;
    }
    await client.close();
    expect(reports.map((report) => report.error)).toEqual([]);
  });
  const notes = journal(client.database);
  const write = async (name: string): Promise<void> => {
    await client.insert(name);
    notes.watch(name);
  };
  return {
    ...client,
    ...notes,
    write,
    writeAndThrow: (name) => write(name).then(explode),
    committed: async () => (await store.committed()).toSorted(),
    clear: () => store.clear(),
    takeReports: () => reports.splice(0),
  };
}

/** Registers the tests of `define` once for each target of this run. Call it once in a file. */
export function forEachTarget(define: (suite: Suite) => void): void {
  for (const target of targets) {
    describe(`on ${target.name}`, () => {
      const stores = new Map<number, Store>();
      afterAll(async () => {
        for (const store of stores.values()) await store.close();
      });
      define({
        target,
        can: (...needed) => needed.every((each) => target.capabilities.includes(each)),
        async open({ poolSize = 1, store: index = 0, ...options } = {}) {
          const store = stores.get(index) ?? (await target.createStore());
          stores.set(index, store);
          return openFixture(store, poolSize, options);
        },
      });
    });
  }
}
