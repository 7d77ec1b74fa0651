import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterCommit, skipTransaction, transaction } from 'aftercommit';
import { traceTransactions } from 'aftercommit/otel';
import { beginTestTransaction } from 'aftercommit/testing';
import { expect, onTestFinished, test } from 'vitest';
import type { Handle } from '../host.ts';
import { boom, codesOf, failure, type Fixture } from './fixture.ts';

export function testFeatures(f: Fixture): void {
  const { committed, watch } = f;

  test('a test transaction takes in all of its work, and runs its callbacks', async () => {
    const { root, database, implicit, begin } = f.orm;
    const sandbox = await beginTestTransaction(database);
    try {
      await root.insert('a');
      await failure(root.insert('a'));
      await root.transaction(async (tx) => tx.insert('b').then(() => watch('b')));
      await failure(root.transaction(async (tx) => tx.insert('x').then(() => Promise.reject(boom))));
      await (implicit ? implicit('c') : root.insert('c'));
      const manual = await begin?.();
      await (manual?.tx ?? root).insert('d');
      await manual?.commit();
      expect([await root.names(), await committed(), f.log]).toEqual([['a', 'b', 'c', 'd'], [], ['+b']]);
    } finally {
      await sandbox.rollback();
    }
    expect(await root.names()).toEqual([]);
  });

  test("a nested test transaction keeps the suite's fixtures, on a pool of one", async () => {
    const { root, database, implicit } = await f.open(1);
    const suite = await beginTestTransaction(database);
    try {
      await root.transaction(async (tx) => tx.insert('fixture'));
      for (const name of ['a', 'b']) {
        const each = await beginTestTransaction(database);
        await root.transaction(async (tx) => {
          await tx.insert(name);
          await database.afterCommit(() => (implicit ? implicit('later') : root.insert('later')));
        });
        await failure(root.insert('fixture'));
        expect(await root.names()).toEqual([name, 'fixture', 'later']);
        await each.rollback();
      }
      expect([await root.names(), await committed()]).toEqual([['fixture'], []]);
    } finally {
      await suite.rollback();
    }
    expect(await root.names()).toEqual([]);
  });

  /** Meets a real serialization failure in the first attempt. */
  const conflicting = (attempts: number[]) => async (tx: Handle) => {
    attempts.push(attempts.length + 1);
    await tx.insert(`attempt ${attempts.length}`);
    if (attempts.length === 1) await f.query("update items set price = 2 where name = 'a'");
    await tx.raw("update items set price = 3 where name = 'a' returning id");
  };

  test('retry sees a conflict that the ORM has wrapped', async () => {
    const { root } = f.orm;
    await root.insert('a');
    const attempts: number[] = [];
    const options = { isolation: 'repeatable read', retry: { attempts: 3 } } as const;
    await transaction(() => root.transaction(conflicting(attempts)), options);
    expect([attempts, await committed()]).toEqual([
      [1, 2],
      ['a', 'attempt 2'],
    ]);
  });

  test("the database's retry and middleware apply to the ORM's own transaction", async () => {
    const { root, database } = await f.open(1, { retry: { attempts: 3 } });
    await root.insert('a');
    const [attempts, wrapped]: number[][] = [[], []];
    database.use((tx, next) => (wrapped.push(tx.attempt), next()));
    await root.transaction(conflicting(attempts), { isolation: 'repeatable read' });
    expect([attempts, wrapped, await committed()]).toEqual([
      [1, 2],
      [1, 2],
      ['a', 'attempt 2'],
    ]);
  });

  test('settings hold for the transaction, and no longer', async () => {
    const { root, database } = await f.open(1);
    const tenant = async (handle: Handle) =>
      (await handle.raw("select current_setting('app.tenant', true) as value"))[0].value;
    const settings = { 'app.tenant': "o'neil" };
    expect(await database.transaction(() => root.transaction(tenant), { settings })).toBe("o'neil");
    expect(await tenant(root)).toBeFalsy();
  });

  test('skipTransaction allows one statement, and a whole transaction of the ORM', async () => {
    const { root } = f.orm;
    await skipTransaction(async () => {
      await root.raw("insert into items (name) values ('a') returning id");
      expect(await committed()).toEqual(['a']);
      await watch('a');
      expect(codesOf(await failure(root.names()))).toContain('SECOND_STATEMENT');
    });
    await skipTransaction(() => root.transaction(async (tx) => tx.insert('b').then(() => tx.insert('c'))));
    await failure(
      skipTransaction(() => root.transaction(async (tx) => tx.insert('d').then(() => tx.insert('a')))),
    );
    expect([await committed(), f.log]).toEqual([['a', 'b', 'c'], ['+a']]);
  });

  test('its own transaction has a span, and its callbacks have theirs', async () => {
    const exporter = new InMemorySpanExporter();
    const tracerProvider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    onTestFinished(traceTransactions(f.orm.database, { tracerProvider }));
    await f.orm.root.transaction(async (tx) => {
      await tx.transaction(async (inner) => inner.insert('a'));
      await afterCommit(() => {});
    });
    expect(
      exporter
        .getFinishedSpans()
        .map(({ name }) => name)
        .toSorted(),
    ).toEqual(['afterCommit', 'transaction']);
  });
}
