import { afterRollback, beforeCommit, currentTransaction, transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import type { Handle } from '../host.ts';
import { boom, codesOf, failure, type Fixture } from './fixture.ts';

export function testOwnTransactions(f: Fixture): void {
  const { host, committed, watch } = f;
  const outcome = async () => [await committed(), f.log.toSorted()];
  const write = (name: string, fails?: boolean) => async (tx: Handle) => {
    await tx.insert(name);
    await watch(name);
    if (fails) throw boom;
  };
  const levelOf = async (tx: Handle) =>
    (await tx.raw("select current_setting('transaction_isolation') as level"))[0].level;

  test('alone, it is the outermost transaction, and resolves its result', async () => {
    const { root } = f.orm;
    const result = await root.transaction(async (tx) => {
      await write('a')(tx);
      await root.insert('b');
      expect([await tx.names(), ...(await outcome())]).toEqual([['a', 'b'], [], []]);
      return currentTransaction()?.depth;
    });
    expect([result, ...(await outcome())]).toEqual([0, ['a', 'b'], ['+a']]);
  });

  test('a throw rolls back, and reaches the caller and afterRollback as it is', async () => {
    let reason: unknown;
    const failed = f.orm.root.transaction(async (tx) => {
      await afterRollback((error) => (reason = error));
      await f.orm.root.insert('b');
      await write('a', true)(tx);
    });
    await expect(failed).rejects.toBe(boom);
    expect(reason).toBe(boom);
    expect(await outcome()).toEqual([[], ['-a']]);
  });

  test('inside ours, it is a savepoint whose callbacks wait for the outer outcome', async () => {
    const failed = transaction(async () => {
      await f.orm.clone().transaction(write('a'));
      expect(await f.orm.root.transaction(async () => currentTransaction()?.depth)).toBe(1);
      expect(await outcome()).toEqual([[], []]);
      throw boom;
    });
    await expect(failed).rejects.toBe(boom);
    expect(await outcome()).toEqual([[], ['-a']]);
  });

  test('it nests in itself and around ours, to any depth', async () => {
    await f.orm.root.transaction(async (one) => {
      await write('a')(one);
      await one.transaction(async (two) => {
        await write('b')(two);
        await failure(two.transaction(write('c', true)));
        await transaction(() => f.orm.root.transaction(write('d')));
      });
      await failure(one.transaction((two) => two.transaction(write('e')).then(() => Promise.reject(boom))));
    });
    expect(await outcome()).toEqual([
      ['a', 'b', 'd'],
      ['+a', '+b', '+d', '-c', '-e'],
    ]);
  });

  test('its tx uses the current scope where that lies within its own', async () => {
    await f.orm.root.transaction(async (tx) => {
      await failure(transaction(() => write('a', true)(tx)));
      await failure(tx.transaction(() => write('b', true)(tx)));
      await write('c')(tx);
    });
    expect(await outcome()).toEqual([['c'], ['+c', '-a', '-b']]);
  });

  test('its tx stays in its transaction when code from elsewhere uses it', async () => {
    const handed = Promise.withResolvers<Handle>();
    const used = handed.promise.then((tx) => tx.insert('a'));
    const failed = f.orm.root.transaction(async (tx) => {
      handed.resolve(tx);
      await used;
      expect(await tx.names()).toEqual(['a']);
      throw boom;
    });
    await expect(failed).rejects.toBe(boom);
    expect(await committed()).toEqual([]);
  });

  test('its tx is refused after its end', async () => {
    const { root } = f.orm;
    const { tx: ended } = await root.transaction(async (tx) => ({ tx }));
    await failure((async () => ended.insert('a'))());
    await failure((async () => ended.transaction(write('b')))());
    await transaction(async () => {
      const { tx: released } = await root.transaction(async (tx) => ({ tx }));
      await failure((async () => released.insert('c'))());
      await root.insert('d');
    });
    expect(await committed()).toEqual(['d']);
  });

  test.for(['the root handle', 'its tx'])(
    'of siblings on %s under Promise.all, one fails alone',
    async (on) => {
      await f.orm.root.transaction(async (tx) => {
        const siblings = ['a', 'b', 'c', 'd'].map((name) =>
          (on === 'its tx' ? tx : f.orm.root).transaction(async (inner) => {
            await inner.insert(`${name}1`);
            await write(`${name}2`, name === 'b')(inner);
          }),
        );
        const settled = await Promise.allSettled([...siblings, tx.insert('z')]);
        expect(settled.map((each) => 'reason' in each && each.reason)).toEqual([
          false,
          boom,
          false,
          false,
          false,
        ]);
      });
      expect(await outcome()).toEqual([
        ['a1', 'a2', 'c1', 'c2', 'd1', 'd2', 'z'],
        ['+a2', '+c2', '+d2', '-b2'],
      ]);
    },
  );

  test('it keeps its isolation level, and is refused where it cannot have it', async () => {
    const { root } = f.orm;
    const strict = { isolation: 'serializable' } as const;
    expect(await root.transaction(levelOf, strict)).toBe('serializable');
    expect(await root.transaction(levelOf, { isolation: 'repeatable read' })).toBe('repeatable read');
    expect(await root.transaction(levelOf)).toBe('read committed');
    expect(await transaction(() => root.transaction(levelOf, strict), strict)).toBe('serializable');
    await expect(transaction(() => root.transaction(levelOf, strict))).rejects.toThrow(/asks for isolation/);
  });

  test("errors keep the ORM's classes, those of COMMIT too", async () => {
    const { root } = f.orm;
    await root.insert('a');
    expect(host.isUniqueViolation(await failure(root.transaction(write('a'))), false)).toBe(true);
    expect(host.isUniqueViolation(await failure(transaction(() => root.insert('a'))), false)).toBe(true);
    const refused = root.transaction(async (tx) => {
      await write('b')(tx);
      await tx.raw('insert into pairs values (1), (1) returning value');
    });
    expect(host.isUniqueViolation(await failure(refused), true)).toBe(true);
    expect(await outcome()).toEqual([['a'], ['-b']]);
  });

  test('it does not resolve when a failure in it was swallowed', async () => {
    const swallowed = f.orm.root.transaction(async (tx) => {
      await write('a')(tx);
      await failure(tx.insert('a'));
    });
    expect(codesOf(await failure(swallowed))).toContain('ROLLBACK_ONLY');
    expect(await outcome()).toEqual([[], ['-a']]);
  });

  test("a server's error that a beforeCommit throws is not taken for that of COMMIT", async () => {
    let thrown: unknown;
    const vetoed = f.orm.root.transaction(async (tx) => {
      await write('a')(tx);
      await beforeCommit(async () => {
        throw (thrown = await failure(f.orm.database.query('select 1 / 0')));
      });
    });
    expect(await failure(vetoed)).toBe(thrown);
    expect(await outcome()).toEqual([[], ['-a']]);
  });

  test('a beforeCommit that throws rolls it back', async () => {
    const vetoed = f.orm.root.transaction(async (tx) => {
      await write('a')(tx);
      await beforeCommit(() => Promise.reject(boom));
    });
    await expect(vetoed).rejects.toBe(boom);
    expect(await outcome()).toEqual([[], ['-a']]);
  });

  if (host.has.includes('implicit')) {
    describe('that it opens by itself', () => {
      test('are atomic outside a transaction', async () => {
        await f.orm.implicit!('a');
        await failure(f.orm.implicit!('b', { fails: true }));
        expect(await committed()).toEqual(['a']);
      });

      test('nest under Promise.all, where one fails alone', async () => {
        await transaction(async () => {
          const calls = ['a', 'b', 'c'].map((name) => f.orm.implicit!(name, { fails: name === 'b' }));
          const settled = await Promise.allSettled(calls);
          expect(settled.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
          expect(await committed()).toEqual([]);
        });
        expect(await committed()).toEqual(['a', 'c']);
      });

      test('are undone with the transaction around them', async () => {
        const failed = f.orm.root.transaction(() => f.orm.implicit!('a').then(() => Promise.reject(boom)));
        await expect(failed).rejects.toBe(boom);
        expect(await committed()).toEqual([]);
      });

      if (!host.has.includes('hooks')) return;
      test.for(['alone', 'nested'])('give true callbacks to their hooks, %s', async (where) => {
        const both = () =>
          Promise.allSettled(
            ['a', 'b'].map((name) => f.orm.implicit!(name, { fails: name === 'b', hook: () => watch(name) })),
          );
        await (where === 'nested' ? transaction(both) : both());
        expect(await outcome()).toEqual([['a'], ['+a', '-b']]);
      });
    });
  }

  if (host.has.includes('withCommitHook')) {
    test('its own after-commit hooks wait for the real COMMIT', async () => {
      const seen: string[][] = [];
      const hook = async () => void seen.push(await committed());
      await f.orm.withCommitHook!('a', hook);
      await transaction(async () => {
        await f.orm.withCommitHook!('b', hook);
        expect(seen).toEqual([['a']]);
      });
      await failure(transaction(() => f.orm.withCommitHook!('c', hook).then(() => Promise.reject(boom))));
      expect(seen).toEqual([['a'], ['a', 'b']]);
    });
  }

  if (host.has.includes('begin')) {
    describe('in the manual form', () => {
      const both = async () => {
        const kept = await f.orm.begin!();
        await kept.tx.insert('a');
        expect(await committed()).toEqual([]);
        await kept.commit();
        const undone = await f.orm.begin!();
        await undone.tx.insert('b');
        await undone.rollback();
      };

      test('commit and roll back when alone', async () => {
        await both();
        expect(await committed()).toEqual(['a']);
      });

      if (host.has.includes('hooks')) {
        test.for(['alone', 'nested'])(
          'give true callbacks to the hooks of their writes, %s',
          async (where) => {
            const each = async () => {
              for (const [name, end] of [
                ['a', 'commit'],
                ['b', 'rollback'],
              ] as const) {
                const manual = await f.orm.begin!();
                await manual.insertWithHook!(name, () => watch(name));
                expect(f.log).not.toContain(`+${name}`);
                await manual[end]();
              }
            };
            await (where === 'nested' ? transaction(each) : each());
            expect(await outcome()).toEqual([['a'], ['+a', '-b']]);
          },
        );
      }

      test('are savepoints in a transaction', async () => {
        const failed = transaction(async () => {
          await both();
          expect(await f.orm.root.names()).toEqual(['a']);
          throw boom;
        });
        await expect(failed).rejects.toBe(boom);
        expect(await committed()).toEqual([]);
        await transaction(both);
        expect(await committed()).toEqual(['a']);
      });
    });
  }
}
