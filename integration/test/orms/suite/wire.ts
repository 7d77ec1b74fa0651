import type { PgOptions } from 'aftercommit/pg';
import { expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../../support/relay.ts';
import type { Handle } from '../host.ts';
import { codesOf, failure, type Fixture } from './fixture.ts';

export function testWire(f: Fixture): void {
  async function openOnRelay(options?: PgOptions) {
    const relay = await startRelay(f.server.directUrl);
    onTestFinished(() => relay.close());
    return { relay, ...(await f.open(1, options, relay.url)) };
  }

  test.for([false, true])(
    'an order and its ten lines take three round trips (prepare: %s)',
    async (prepare) => {
      const { relay, root, database } = await openOnRelay({ prepare });
      const order = async (handle: Handle, name: string) => {
        await handle.insert(name);
        await Promise.all(Array.from({ length: 10 }, (_, line) => handle.insert(`${name} ${line}`)));
      };
      const roundTripsOf = async (work: () => Promise<unknown>) => {
        relay.reset();
        await work();
        return relay.roundTrips;
      };
      await root.names();
      expect({
        root: await roundTripsOf(() => database.transaction(() => order(root, 'a'))),
        tx: await roundTripsOf(() => root.transaction((tx) => order(tx, 'b'))),
      }).toEqual({ root: 3, tx: 3 });
      expect(await f.committed()).toHaveLength(22);
    },
  );

  test("a failure among statements that travel together is the transaction's error", async () => {
    const failed = f.orm.root.transaction((tx) =>
      Promise.all(['a', 'b', 'a', 'c'].map((name) => tx.insert(name))),
    );
    expect([f.host.isUniqueViolation(await failure(failed), false), await f.committed()]).toEqual([true, []]);
  });

  test('such a failure reaches its own caller, and costs only its savepoint', async () => {
    await f.orm.root.transaction(async (tx) => {
      await tx.insert('a');
      let settled: any[] = [];
      await failure(
        tx.transaction(async (inner) => {
          settled = await Promise.allSettled(['b', 'a', 'c'].map((name) => inner.insert(name)));
        }),
      );
      expect(settled[0].status).toBe('fulfilled');
      expect(f.host.isUniqueViolation(settled[1].reason, false)).toBe(true);
      expect(codesOf(settled[2].reason)).toContain('ROLLBACK_ONLY');
    });
    expect(await f.committed()).toEqual(['a']);
  });

  test('prepare keeps its statements on the server, and changes no value', async () => {
    const { root } = await f.open(1, { prepare: true }, f.server.directUrl);
    await root.insert('first');
    const expected = await root.find('first');
    for (const name of ['a', 'b', 'c', 'd']) {
      const found = await root.transaction((tx) => tx.insert(name).then(() => tx.find('first')));
      expect(found).toStrictEqual(expected);
    }
    const prepared = await root.raw('select statement from pg_prepared_statements');
    expect(prepared.filter(({ statement }) => /^insert/i.test(statement))).toHaveLength(1);
    expect(
      f.host.isUniqueViolation(await failure(root.transaction(async (tx) => tx.insert('a'))), false),
    ).toBe(true);
  });
}
