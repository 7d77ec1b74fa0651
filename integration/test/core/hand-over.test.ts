import {
  afterCommit,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  inTransaction,
  transaction,
  transactional,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, gate, ignore, never, rejection, stayBehind } from './harness/index.ts';

forEachTarget(({ open }) => {
  async function openBoth(options = {}) {
    const control = await open({ name: 'control', default: true });
    const tenant = await open({ name: 'tenant', store: 1, ...options });
    const log: string[] = [];
    const watch = async () => {
      await afterCommit(() => log.push('committed'));
      await afterRollback(() => log.push('rolled back'));
    };
    const work = () => tenant.insert('a').then(watch);
    return { control, tenant, log, watch, work };
  }

  describe.each([
    ['commits', ignore, [['a'], ['committed']]],
    ['rolls back', explode, [[], ['rolled back']]],
  ])("a block on the default database, in a tenant's transaction that %s", (_name, end, expected) => {
    const cases = {
      'is a service': ({ work }) => transactional(work)(),
      'is a transaction': ({ work }) => transaction(work),
      'calls another': ({ work }) => inTransaction(() => inTransaction(work)),
      'lies in a block that has written to its own': ({ work, control }) =>
        inTransaction(() => control.insert('c').then(() => inTransaction(work))),
      'only registers callbacks': ({ tenant, watch }) => tenant.insert('a').then(() => inTransaction(watch)),
      'throws after its write': ({ work }) => rejection(inTransaction(() => work().then(explode))),
      'throws after its write, in another': ({ work }) =>
        inTransaction(() => rejection(inTransaction(() => work().then(explode)))),
      'is aborted after its write': ({ work }) => {
        const controller = new AbortController();
        const body = () => work().then(() => (controller.abort(), never()));
        return rejection(inTransaction(body, { signal: controller.signal }));
      },
      'fails while its write is under way': async ({ tenant, watch }) => {
        const write = () => tenant.database.query("insert into items (name) values ('a')");
        await tenant.read();
        await rejection(
          inTransaction(() => watch().then(() => Promise.all([write(), Promise.reject(boom)]))),
        );
      },
      'writes and registers only after it has failed': async ({ work }) => {
        let later;
        await rejection(inTransaction(async () => ((later = stayBehind()), explode())));
        await later(work);
      },
      'registers after its end': async ({ tenant, watch }) => {
        const later = await inTransaction(() => tenant.insert('a').then(stayBehind));
        await later(watch);
      },
    };

    test.each(Object.entries(cases))('follows that one if it %s', async (_how, run) => {
      const both = await openBoth();
      const { tenant, log } = both;
      let early: unknown;
      const call = tenant.database.inTransaction(async () => {
        await run(both);
        early = [...log];
        end();
      });
      await call.catch((error) => expect(error).toBe(boom));
      expect([early, await tenant.committed(), log]).toEqual([[], ...expected]);
    });
  });

  describe('a block keeps its callbacks', () => {
    test.each<[string, (both) => Promise<unknown>, string]>([
      [
        'if it names its database',
        ({ control, work }) => inTransaction(work, { database: control.database }),
        'committed',
      ],
      [
        'if it uses its database',
        ({ control, work }) => inTransaction(() => control.insert('c').then(work)),
        'committed',
      ],
      [
        'if it sends nothing, in a transaction of its own database',
        ({ control, watch }) => control.database.transaction(() => inTransaction(watch)),
        'committed',
      ],
      [
        'if it fails with nothing written',
        ({ tenant, watch }) => rejection(inTransaction(() => tenant.read().then(watch).then(explode))),
        'rolled back',
      ],
    ])('%s', async (_name, run, expected) => {
      const both = await openBoth();
      expect(await both.tenant.database.transaction(() => run(both).then(() => [...both.log]))).toEqual([
        expected,
      ]);
    });
  });

  test('a block that fails while a read is under way keeps them', async () => {
    const { tenant, log, watch } = await openBoth();
    await tenant.database.transaction(async () => {
      let read;
      await rejection(
        inTransaction(() => watch().then(() => ((read = tenant.database.query('select 1')), explode()))),
      );
      await read;
      expect(log).toEqual(['rolled back']);
    });
    expect(log).toEqual(['rolled back']);
  });

  test('once its afterRollback has run, a block can no longer write to that transaction', async () => {
    const { tenant, log, watch } = await openBoth();
    await tenant.database.transaction(async () => {
      let later;
      await rejection(inTransaction(async () => (await watch(), (later = stayBehind()), explode())));
      expect((await rejection(later(() => tenant.insert('late')))).code).toBe('TRANSACTION_FINISHED');
      await tenant.insert('a');
    });
    expect([await tenant.committed(), log]).toEqual([['a'], ['rolled back']]);
  });

  test("they go to the tenant's savepoint, not to its transaction", async () => {
    const { tenant, log, work } = await openBoth();
    const { transaction: nest } = tenant.database;
    await nest(() => rejection(nest(() => inTransaction(work).then(explode))));
    expect([await tenant.committed(), log]).toEqual([[], ['rolled back']]);
  });

  test('they go to the transaction that was written to, though another is further in', async () => {
    const { tenant, log, work } = await openBoth();
    const third = await open({ name: 'third', store: 2 });
    const body = () => third.database.transaction(() => inTransaction(work)).then(explode);
    expect(await rejection(tenant.database.transaction(body))).toBe(boom);
    expect(log).toEqual(['rolled back']);
  });

  test("a sibling's write is not taken for its own", async () => {
    const { tenant, log, watch } = await openBoth();
    const written = gate();
    await tenant.database.transaction(async () => {
      const failing = rejection(inTransaction(() => watch().then(() => written.opened.then(explode))));
      await tenant.insert('a');
      written.open();
      await failing;
    });
    expect(log).toEqual(['rolled back']);
  });

  test('keys, order, batches and beforeCommit hold across the two', async () => {
    const { tenant, log } = await openBoth();
    const add = batchAfterCommit((items: string[]) => log.push(items.join('+')));
    const register = async (name: string) => {
      await afterCommit(() => log.push(`key ${name}`), { key: 'once' });
      await add(name);
      await afterCommit(() => log.push(`first ${name}`), { prepend: true });
      await beforeCommit(() => tenant.insert(name));
    };
    await tenant.database.transaction(async () => {
      await register('a');
      await inTransaction(() => register('b'));
      expect(await tenant.read()).toEqual([]);
    });
    expect([await tenant.committed(), log]).toEqual([
      ['a', 'b'],
      ['first b', 'first a', 'key a', 'a+b'],
    ]);
  });

  test('a transaction that cannot take them does not commit without them', async () => {
    const { tenant, log, work } = await openBoth({ maxCallbacks: 1 });
    const error = await rejection(tenant.database.transaction(() => inTransaction(work)));
    expect([error.cause.code, await tenant.committed(), log]).toEqual([
      'TRANSACTION_LIMIT',
      [],
      ['rolled back'],
    ]);
  });
});
