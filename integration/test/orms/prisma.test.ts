import { PrismaPg } from '@prisma/adapter-pg';
import {
  afterCommit,
  afterRollback,
  beforeCommit,
  inTransaction,
  outsideTransaction,
  transaction,
} from 'aftercommit';
import { attachPg, type PgOptions } from 'aftercommit/pg';
import { attachPrisma } from 'aftercommit/prisma';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { PATIENT, Prisma, PrismaClient, prismaHost } from './hosts/prisma.ts';
import { describeOrm } from './suite.ts';
import { boom, failure } from './suite/fixture.ts';

const f = describeOrm(prismaHost);
const { committed, watch } = f;

function unattached(pool: pg.Pool | pg.PoolConfig = {}, options?: object) {
  const adapter = new PrismaPg(pool instanceof pg.Pool ? pool : { connectionString: f.server.url, ...pool });
  const prisma = new PrismaClient({ adapter, transactionOptions: PATIENT, ...options });
  onTestFinished(() => prisma.$disconnect());
  return prisma;
}

function attached(prisma = unattached(), options?: PgOptions) {
  onTestFinished(attachPrisma(prisma, options).detach);
  return prisma;
}

const create = (client: any, name: string) => client.item.create({ data: { name } });
const find = (client: any, name: string) => client.item.findUnique({ where: { name } });
const isP2028 = (error: any) =>
  error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2028';
const throwAfter = (work: PromiseLike<unknown>) => work.then(() => Promise.reject(boom));

describe('batches', () => {
  test('lookups of one scope are still one statement', async () => {
    const prisma = attached();
    const statements = await transaction(async (tx) => {
      await Promise.all(['a', 'b', 'c'].map((name) => find(prisma, name)));
      return tx.stats.statements;
    });
    expect(statements).toBe(1);
  });

  test('lookups on one tx from sibling savepoints go to each its own', async () => {
    const prisma = attached();
    await prisma.$transaction(async (tx: any) => {
      const sibling = (name: string) =>
        failure(
          transaction(async () => Promise.reject([await find(tx, name), (await create(tx, name)).name])),
        );
      expect(await Promise.all([sibling('a'), sibling('b')])).toEqual([
        [null, 'a'],
        [null, 'b'],
      ]);
    });
    expect(await committed()).toEqual([]);
  });

  test('arrays of one tick stay in their own transactions', async () => {
    const prisma = attached();
    const pair = (name: string) =>
      prisma.$transaction([create(prisma, `${name}1`), create(prisma, `${name}2`)]);
    const [, kept] = await Promise.all([
      failure(transaction(() => throwAfter(pair('a')))),
      transaction(() => pair('b')),
      pair('c'),
    ]);
    expect(kept.map((item: any) => item.name)).toEqual(['b1', 'b2']);
    expect(await committed()).toEqual(['b1', 'b2', 'c1', 'c2']);
  });

  test('an array that fails is undone alone, on the root client and on a tx', async () => {
    const prisma = attached();
    await prisma.$transaction(async (tx: any) => {
      for (const client of [prisma, tx]) {
        const missing = client.item.delete({ where: { name: 'none' } });
        expect((await failure(client.$transaction([create(client, 'a'), missing]))).code).toBe('P2025');
      }
      await tx.$transaction([create(tx, 'b'), create(tx, 'c')]);
      expect(await committed()).toEqual([]);
    });
    expect(await committed()).toEqual(['b', 'c']);
  });

  test('writes of one tick on a tx that take several statements each still go one by one', async () => {
    await attached().$transaction(async (tx: any) => {
      const item = { connectOrCreate: { where: { name: 'a' }, create: { name: 'a' } } };
      await Promise.all(['x', 'y'].map((label) => tx.tag.create({ data: { label, item } })));
      const [, count] = await Promise.all([create(tx, 'b'), tx.item.count(), create(tx, 'c')]);
      expect(count).toBe(2);
    });
    expect(await committed()).toEqual(['a', 'b', 'c']);
  });

  test.for(['its callback', 'outside'])(
    'calls behind one that fails on a tx are still made, from %s',
    async (from) => {
      const results = await attached().$transaction((tx: any) => {
        const missing = () => tx.item.delete({ where: { name: 'none' } });
        const all = () => Promise.allSettled([missing(), create(tx, 'a'), missing(), create(tx, 'b')]);
        return from === 'outside' ? outsideTransaction(all) : all();
      });
      expect(results.map((each: any) => each.reason?.code ?? each.value?.name)).toEqual([
        'P2025',
        'a',
        'P2025',
        'b',
      ]);
      expect(await committed()).toEqual(['a', 'b']);
    },
  );

  test('an array keeps its isolation level', async () => {
    const prisma = attached();
    const level = () => prisma.$queryRaw`select current_setting('transaction_isolation') as level`;
    const [[row]] = await prisma.$transaction([level(), level()], { isolationLevel: 'Serializable' });
    expect(row.level).toBe('serializable');
  });
});

describe('extensions', () => {
  test('one that was made before the attach follows, and stays on a nested tx', async () => {
    const base = unattached();
    const loud = { needs: { name: true }, compute: (item: any) => item.name.toUpperCase() };
    const prisma = base.$extends({ result: { item: { loud } } });
    attached(prisma);
    const failed = transaction(async () => {
      const item = await prisma.$transaction((tx: any) =>
        tx.$transaction((inner: any) => create(inner, 'a')),
      );
      expect([item.loud, (await find(base, 'a')).name]).toEqual(['A', 'a']);
      throw boom;
    });
    await expect(failed).rejects.toBe(boom);
    expect(await committed()).toEqual([]);
  });

  test('callbacks in a query extension follow the array that it runs in', async () => {
    const watched = async ({ args, query }: any) => (await watch(args.data.name), query(args));
    const prisma = attached().$extends({ query: { item: { create: watched } } });
    await failure(prisma.$transaction([create(prisma, 'a'), create(prisma, 'a')]));
    await prisma.$transaction([create(prisma, 'b'), create(prisma, 'c')]);
    expect([await committed(), f.log]).toEqual([
      ['b', 'c'],
      ['-a', '-a', '+b', '+c'],
    ]);
  });

  test('one that catches the failure of an array cannot make half of it commit', async () => {
    const forgiving = ({ args, query }: any) => query(args).catch(() => null);
    const prisma = attached().$extends({ query: { $allOperations: forgiving } });
    const half = prisma.$transaction([create(prisma, 'a'), prisma.item.delete({ where: { name: 'none' } })]);
    await expect(half).rejects.toThrow(/an extension caught/);
    expect(await committed()).toEqual([]);
  });

  test('one that wraps each query in an array, as for row-level security, works in a transaction', async () => {
    const base = attached();
    const forTenant = (tenant: string) => {
      const $allOperations = async ({ args, query }: any) =>
        (
          await base.$transaction([
            base.$executeRaw`select set_config('app.tenant', ${tenant}, true)`,
            query(args),
          ])
        )[1];
      return base.$extends({ query: { $allModels: { $allOperations } } });
    };
    const made = await transaction(() =>
      Promise.all(['x', 'y'].map((name) => create(forTenant(name), name))),
    );
    expect(made.map((item) => item.tenant)).toEqual(['x', 'y']);
  });

  test('a subclass can attach itself', async () => {
    class Service extends PrismaClient {
      database = attachPrisma(this as any);
    }
    const service: any = new (Service as any)({ adapter: new PrismaPg(f.server.url) });
    onTestFinished(() => (service.database.detach(), service.$disconnect()));
    await failure(transaction(() => throwAfter(create(service, 'a'))));
    expect(await committed()).toEqual([]);
  });
});

describe('limits of $transaction', () => {
  test('maxWait gives P2028 without running the callback, and loses no connection', async () => {
    const prisma = attached(unattached({ max: 1 }));
    const [taken, done] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const holder = prisma.$transaction(() => (taken.resolve(), done.promise));
    await taken.promise;
    const error = await failure(prisma.$transaction(() => watch('never'), { maxWait: 20 }));
    done.resolve();
    await holder;
    await create(prisma, 'a');
    expect([isP2028(error), f.log, await committed()]).toEqual([true, [], ['a']]);
  });

  test.for(['alone', 'nested'])(
    'timeout gives P2028, and rolls back beneath the callback, %s',
    async (where) => {
      const prisma = attached();
      const undone = Promise.withResolvers<unknown>();
      let late!: Promise<any[]>;
      const expire = () =>
        failure(
          prisma.$transaction(
            async (tx: any) => {
              await afterRollback(undone.resolve);
              late = undone.promise.then(() =>
                Promise.all([failure(create(tx, 'b')), failure(create(prisma, 'c'))]),
              );
              await create(tx, 'a');
              await late;
            },
            { timeout: 100 },
          ),
        );
      const error = await (where === 'alone'
        ? expire()
        : transaction(() => expire().finally(() => create(prisma, 'd'))));
      expect(isP2028(error)).toBe(true);
      expect(await undone.promise).toBe(error);
      expect((await late).map(({ code }) => code)).toEqual(['P2028', 'TRANSACTION_FINISHED']);
      expect(await committed()).toEqual(where === 'alone' ? [] : ['d']);
    },
  );

  test("a nested one is not held to the client's default timeout or level", async () => {
    const transactionOptions = { ...PATIENT, timeout: 1, isolationLevel: 'Serializable' };
    const prisma = attached(unattached({}, { transactionOptions }));
    const slow = (inner: any) => inner.$executeRaw`select pg_sleep(0.02)`.then(() => create(inner, 'a'));
    await prisma.$transaction((tx: any) => tx.$transaction(slow), {
      ...PATIENT,
      isolationLevel: 'ReadCommitted',
    });
    expect(await committed()).toEqual(['a']);
  });

  test("the client's default level applies, and an unknown one is refused", async () => {
    const prisma = attached(
      unattached({}, { transactionOptions: { ...PATIENT, isolationLevel: 'Serializable' } }),
    );
    const level = (tx: any) => tx.$queryRaw`select current_setting('transaction_isolation') as level`;
    expect(await prisma.$transaction(level)).toEqual([{ level: 'serializable' }]);
    await expect(prisma.$transaction(level, { isolationLevel: 'Snapshot' })).rejects.toThrow(
      /level "Snapshot"/,
    );
  });
});

test('a tx lasts through beforeCommit, and then gives P2028', async () => {
  const { tx } = await attached().$transaction(async (tx: any) => {
    await beforeCommit(() => create(tx, 'a'));
    return { tx };
  });
  expect(isP2028(await failure(create(tx, 'b')))).toBe(true);
  expect(await committed()).toEqual(['a']);
});

describe('the tx of a nested tx.$transaction', () => {
  const forms = [
    ['with no timeout', undefined],
    ['with a timeout', PATIENT],
  ] as const;

  test.for(forms)('works in its savepoint from any context, %s', async ([, options]) => {
    const prisma = attached().$extends({ query: { $allOperations: ({ args, query }: any) => query(args) } });
    await prisma.$transaction(async (tx: any) => {
      const [lent, done] = [Promise.withResolvers<any>(), Promise.withResolvers<void>()];
      const nested = failure(tx.$transaction((inner: any) => (lent.resolve(inner), done.promise), options));
      const inner = await lent.promise;
      await create(inner, 'a');
      await outsideTransaction(() => create(inner, 'b'));
      await inner.item.create({ data: { name: 'c', tags: { create: { label: 'c' } } } });
      await inner.$executeRaw`insert into items (name) values ('d')`;
      await inner.$transaction([create(inner, 'e')]);
      await inner.$transaction((deeper: any) => create(deeper, 'f'));
      expect(await inner.item.count()).toBe(6);
      done.reject(boom);
      expect(await nested).toBe(boom);
      await create(tx, 'kept');
    });
    expect(await committed()).toEqual(['kept']);
  });

  test.for(forms)('gives P2028 after its end, while the one around it goes on, %s', async ([, options]) => {
    await attached().$transaction(async (tx: any) => {
      const kept: any[] = [];
      await tx.$transaction((inner: any) => void kept.push(inner), options);
      await failure(tx.$transaction((inner: any) => (kept.push(inner), Promise.reject(boom)), options));
      const late = kept.flatMap((inner) => [create(inner, 'a'), find(inner, 'a'), inner.$queryRaw`select 1`]);
      expect((await Promise.all(late.map(failure))).map(isP2028)).toEqual(Array(6).fill(true));
      await create(tx, 'b');
    });
    expect(await committed()).toEqual(['b']);
  });

  test.for(['alone', 'nested'])('is waited for by a callback that has not awaited it, %s', async (where) => {
    const prisma = attached();
    const slow = (inner: any) => inner.$executeRaw`select pg_sleep(0.02)`.then(() => create(inner, 'a'));
    let nested!: Promise<unknown>;
    const start = () => prisma.$transaction((tx: any) => void (nested = tx.$transaction(slow)));
    await (where === 'alone' ? start() : transaction(start));
    expect(await committed()).toEqual(['a']);
    await nested;
  });

  test.for(['its own', 'that of the one around it'])('ends with P2028 at a timeout, %s', async (whose) => {
    const [own, around] = whose === 'its own' ? [{ timeout: 100 }, undefined] : [undefined, { timeout: 100 }];
    const undone = Promise.withResolvers<unknown>();
    let late!: Promise<unknown>;
    const wait = async (inner: any) => {
      await afterRollback(undone.resolve);
      late = undone.promise.then(() => failure(create(inner, 'b')));
      await create(inner, 'a');
      await late;
    };
    const error = await failure(attached().$transaction((tx: any) => tx.$transaction(wait, own), around));
    expect([isP2028(error), isP2028(await late), await committed()]).toEqual([true, true, []]);
  });
});

describe('errors', () => {
  const describeError = (error: any) => [error.constructor, error.code, error.cause?.kind];

  test('a refused COMMIT and an unreachable server look as they do without the library', async () => {
    const relay = await startRelay(f.server.directUrl);
    onTestFinished(() => relay.close());
    relay.refusing = true;
    const errorsOf = async (wrap: (prisma: any) => any) => [
      await failure(
        wrap(unattached()).$transaction((tx: any) => tx.$executeRaw`insert into pairs values (1), (1)`),
      ),
      await failure(
        wrap(unattached({ connectionString: relay.url })).$transaction((tx: any) => create(tx, 'a')),
      ),
    ];
    const plain = await errorsOf((prisma) => prisma);
    expect((await errorsOf(attached)).map(describeError)).toEqual(plain.map(describeError));
  });

  test("ours are not turned into Prisma's", async () => {
    const prisma = attached(unattached({ max: 1 }), { waitLimit: 50 });
    await transaction(async () => {
      await create(prisma, 'a');
      const error = await failure(outsideTransaction(() => create(prisma, 'b')));
      expect(error.name).toBe('TransactionDeadlockError');
    });
    const savepoint = prisma.$transaction((tx: any) => tx.$executeRaw`savepoint mine`);
    await expect(savepoint).rejects.toMatchObject({ name: 'TransactionUsageError' });
  });
});

describe.for(['its own pool', 'a pool that it disposes of'])('$disconnect, with %s', (whose) => {
  function open() {
    const config = { connectionString: f.server.url };
    const adapter =
      whose === 'its own pool'
        ? new PrismaPg(config)
        : new PrismaPg(new pg.Pool(config), { disposeExternalPool: true });
    const prisma = attached(new PrismaClient({ adapter, transactionOptions: PATIENT }));
    const [written, resumed] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const body = async (client: any) => {
      await watch('a');
      await create(client, 'a');
      written.resolve();
      await resumed.promise;
      await create(client, 'b');
    };
    return { prisma, body, written: written.promise, resume: resumed.resolve };
  }

  test('rolls back an open $transaction', async () => {
    const { prisma, body, written } = open();
    const failed = failure(prisma.$transaction(body));
    await written;
    await prisma.$disconnect();
    expect([isP2028(await failed), f.log, await committed()]).toEqual([true, ['-a'], []]);
  });

  test('waits for a transaction of ours, which can still query', async () => {
    const { prisma, body, written, resume } = open();
    const ended = transaction(() => body(prisma));
    await written;
    const seen = prisma.$disconnect().then(committed);
    await committed();
    resume();
    await ended;
    expect([await seen, f.log]).toEqual([['a', 'b'], ['+a']]);
  });

  test('does not wait for the transaction that awaits it', async () => {
    const { prisma } = open();
    await transaction(async () => {
      await create(prisma, 'a');
      await prisma.$disconnect();
    });
    expect(await committed()).toEqual(['a']);
  });
});

describe('attachPrisma', () => {
  test('the client follows again after $disconnect, also when database.query is first', async () => {
    const prisma = unattached();
    const database = attachPrisma(prisma);
    onTestFinished(database.detach);
    await create(prisma, 'a');
    await prisma.$disconnect();
    const failed = inTransaction(async () => {
      await database.query("insert into items (name) values ('b')");
      expect((await find(prisma, 'b')).name).toBe('b');
      await throwAfter(create(prisma, 'c'));
    });
    await expect(failed).rejects.toBe(boom);
    expect(await committed()).toEqual(['a']);
  });

  test('clients on one pg.Pool share a database with it', async () => {
    const pool = new pg.Pool({ connectionString: f.server.url, max: 1 });
    onTestFinished(() => pool.end());
    const [first, second] = [unattached(pool), unattached(pool)];
    expect(new Set([attachPrisma(first), attachPg(pool), attachPrisma(second)]).size).toBe(1);
    const failed = first.$transaction(async () => {
      await pool.query("insert into items (name) values ('a')");
      await create(second, 'b');
      expect(await first.item.count()).toBe(2);
      throw boom;
    });
    await expect(failed).rejects.toBe(boom);
    await second.item.create({ data: { name: 'c', tags: { create: { label: 'c' } } } });
    expect(await committed()).toEqual(['c']);
  });

  test('a nested write outside a transaction is not taken for a hand-written BEGIN', async () => {
    const pool = new pg.Pool({ connectionString: f.server.url });
    onTestFinished(() => pool.end());
    const emitWarning = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => emitWarning.mockRestore());
    const prisma = attached(unattached(pool));
    const waiters =
      'select 1 from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))';
    let write!: Promise<unknown>;
    // The callback's stack shows an ORM's transaction, but the only one that is open on this pool is the write's.
    const blocker = unattached().$transaction(async (other: any) => {
      await create(other, 'a');
      write = Promise.resolve(prisma.item.create({ data: { name: 'a', tags: { create: { label: 'a' } } } }));
      await expect.poll(() => other.$queryRawUnsafe(waiters), { timeout: 10_000 }).toHaveLength(1);
      await afterCommit(() => f.log.push('ran'));
      throw boom;
    });
    await expect(blocker).rejects.toBe(boom);
    await write;
    expect([f.log, emitWarning.mock.calls, await committed()]).toEqual([['ran'], [], ['a']]);
  });

  test('refuses a client that has connected, until it disconnects', async () => {
    const prisma = unattached();
    await create(prisma, 'a');
    expect(() => attachPrisma(prisma)).toThrow(/already connected.*\$disconnect/);
    await prisma.$disconnect();
    attached(prisma);
    await failure(transaction(() => throwAfter(create(prisma, 'b'))));
    expect(await committed()).toEqual(['a']);
  });

  test('refuses what it cannot follow, by name', async () => {
    for (const wrong of [undefined, {}, PrismaClient, new pg.Pool()]) {
      expect(() => attachPrisma(wrong)).toThrow('attachPrisma: expected a PrismaClient.');
    }
    await unattached().$transaction(async (tx: any) =>
      expect(() => attachPrisma(tx)).toThrow(/of a transaction/),
    );
    for (const _clientVersion of ['6.19.0', '7.9.0', '8.0.0']) {
      expect(() => attachPrisma(Object.assign(unattached(), { _clientVersion }))).toThrow(
        `Prisma ${_clientVersion} is not`,
      );
    }
    const neon = Object.assign(new PrismaPg(f.server.url), { adapterName: '@prisma/adapter-neon' });
    expect(() => attachPrisma(new PrismaClient({ adapter: neon }))).toThrow(/runs on @prisma\/adapter-neon/);
    const changed = unattached();
    changed._requestHandler.dataloader = {};
    expect(() => attachPrisma(changed)).toThrow(/"_requestHandler.dataloader.request" is no function/);

    const adapter = new PrismaPg(f.server.url);
    attached(unattached({}, { adapter }));
    expect(() => attachPrisma(unattached({}, { adapter }))).toThrow(/another attached client/);
  });
});
