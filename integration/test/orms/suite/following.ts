import { afterCommit, inTransaction, outsideTransaction, transaction } from 'aftercommit';
import { expect, test } from 'vitest';
import { boom, codesOf, failure, type Fixture } from './fixture.ts';

export function testFollowing(f: Fixture): void {
  const { host, committed, watch } = f;

  test('outside a transaction, a write commits at once', async () => {
    await f.orm.root.insert('a');
    expect(await committed()).toEqual(['a']);
  });

  test('the root handle and a later clone join a transaction', async () => {
    const { root } = f.orm;
    const clone = f.orm.clone();
    await inTransaction(async () => {
      await root.insert('a');
      await clone.insert('b');
      expect(await clone.names()).toEqual(['a', 'b']);
      expect(await outsideTransaction(() => root.names())).toEqual([]);
      expect(await committed()).toEqual([]);
    });
    expect(await committed()).toEqual(['a', 'b']);
  });

  test('a savepoint takes back only its own writes', async () => {
    const { root } = f.orm;
    await transaction(async () => {
      await root.insert('a');
      await failure(
        transaction(() =>
          f.orm
            .clone()
            .insert('b')
            .then(() => root.insert('a')),
        ),
      );
      await root.insert('c');
    });
    expect(await committed()).toEqual(['a', 'c']);
  });

  test('a lazy query that the body returns runs in the transaction', async () => {
    const rolledBack = transaction(async () => {
      await transaction(() => f.orm.root.insert('a'));
      expect(await f.orm.root.names()).toEqual(['a']);
      throw boom;
    });
    await expect(rolledBack).rejects.toBe(boom);
    expect(await committed()).toEqual([]);
  });

  test('a failure that is caught with no savepoint commits nothing', async () => {
    const { root } = f.orm;
    const swallowed = transaction(async () => {
      await root.insert('a');
      await watch('a');
      await failure(root.insert('a'));
    });
    await expect(swallowed).rejects.toMatchObject({ code: 'ROLLBACK_ONLY' });
    expect([await committed(), f.log]).toEqual([[], ['-a']]);
  });

  test('work that comes after the end is refused', async () => {
    const ended = Promise.withResolvers<void>();
    let late!: Promise<unknown>;
    await transaction(() => void (late = failure(ended.promise.then(() => f.orm.root.insert('late')))));
    ended.resolve();
    expect(codesOf(await late)).toContain('TRANSACTION_FINISHED');
    expect(await committed()).toEqual([]);
  });

  test('a hand-written COMMIT cannot end the transaction', async () => {
    const { root } = f.orm;
    const ended = transaction(async () => {
      await root.insert('a');
      await root.raw('commit');
    });
    expect(codesOf(await failure(ended))).toContain('TRANSACTION_USAGE');
    expect(await committed()).toEqual([]);
  });

  test('lookups of one tick are not batched across scopes', async () => {
    const { root } = f.orm;
    const ready = Promise.withResolvers<void>();
    let waiting = 2;
    const lookUp = async () => {
      await ready.promise;
      return (await Promise.all([root.find('a'), root.find('b')])).map((item) => item?.name);
    };
    const read = Promise.withResolvers<void>();
    const seen: Promise<unknown>[] = [];
    const writers = ['a', 'b'].map((name, index) =>
      transaction(async () => {
        await root.insert(name);
        seen[index] = lookUp();
        if (--waiting === 0) ready.resolve();
        await read.promise;
      }),
    );
    const outside = await lookUp();
    const inside = await Promise.all(seen).finally(read.resolve);
    await Promise.all(writers);
    expect([...inside, outside]).toEqual([
      ['a', undefined],
      [undefined, 'b'],
      [undefined, undefined],
    ]);
  });

  test('a pool of one is enough, also for callbacks that query', async () => {
    const { root, database, implicit } = await f.open(1);
    let seen: string[] = [];
    await root.transaction(async (tx) => {
      await Promise.all([
        tx.insert('a'),
        root.insert('b'),
        root.transaction(async (inner) => inner.insert('c')),
      ]);
      await (implicit ? implicit('d') : root.insert('d'));
      await database.beforeCommit(() => root.insert('e'));
      await database.afterCommit(async () => (seen = await root.transaction((later) => later.names())));
    });
    expect(seen).toEqual(['a', 'b', 'c', 'd', 'e']);
    const rolledBack = root.transaction(async (tx) => {
      await tx.insert('f');
      await database.afterRollback(() => root.insert('g'));
      throw boom;
    });
    await expect(rolledBack).rejects.toBe(boom);
    expect(await committed()).toEqual([...seen, 'g']);
  });

  test('work outside that would wait for ever on a pool of one is refused', async () => {
    const { root, database } = await f.open(1, { waitLimit: 50 });
    await root.transaction(async (tx) => {
      await tx.insert('a');
      const error = await failure(database.outsideTransaction(() => root.insert('b')));
      expect(codesOf(error)).toContain('TRANSACTION_DEADLOCK');
    });
    await root.insert('c');
    expect(await committed()).toEqual(['a', 'c']);
  });

  test('values have the same types inside and outside', async () => {
    const { root } = f.orm;
    await root.insert('a');
    const sql =
      "select big, price, at, at::date as day, data, array[1.5, 2] as list, '\\x01'::bytea as bytes from items";
    const read = async (handle = root) => [await handle.find('a'), await handle.raw(sql)];
    const outside = await read();
    expect(String(outside[0].big)).toBe('9007199254740993');
    expect(await transaction(() => read())).toStrictEqual(outside);
    expect(await root.transaction(read)).toStrictEqual(outside);
  });

  test.for(['the root handle', 'a tx'])(
    'session state that %s takes does not go back to the pool',
    async (on) => {
      const { root } = await f.open(1);
      await root.transaction((tx) =>
        (on === 'a tx' ? tx : root).raw("select set_config('app.tenant', 'a', false)"),
      );
      expect(await root.raw("select current_setting('app.tenant', true) as value")).toEqual([
        { value: null },
      ]);
    },
  );

  if (host.has.includes('setUps')) {
    test('the set-up of a connection runs once', async () => {
      const orm = await f.open(1);
      await orm.database.transaction(() => orm.root.insert('a'));
      await orm.root.transaction(async (tx) => tx.transaction(async (inner) => inner.insert('b')));
      await orm.root.insert('c');
      expect(new Set(orm.setUps!())).toEqual(new Set([1]));
    });
  }

  test('a second attach gives the same database', () => {
    expect(f.orm.attachAgain()).toBe(f.orm.database);
  });

  test('after a detach the ORM is as it was, and it can be attached again', async () => {
    const { root, database, attachAgain } = await f.open(2);
    await database.transaction(() => root.insert('a'));
    database.detach();
    await root.transaction(async (tx) => {
      await tx.insert('b');
      expect(await root.names()).toEqual(['a']);
    });
    const again = attachAgain();
    await failure(again.transaction(() => root.insert('c').then(() => Promise.reject(boom))));
    again.detach();
    expect(await committed()).toEqual(['a', 'b']);
  });

  test('a bad option is refused at attach', async () => {
    await expect(host.open(f.server.url, 1, { waitLimt: 1 } as never)).rejects.toThrow(/attach\w+.*waitLimt/);
  });

  test('afterCommit sees the committed data from another connection', async () => {
    let seen: string[] = [];
    await inTransaction(async () => {
      await f.orm.root.insert('a');
      await afterCommit(async () => (seen = await committed()));
    });
    expect(seen).toEqual(['a']);
  });
}
