import { afterCommit, beforeCommit, transaction } from 'aftercommit';
import { attachTypeorm } from 'aftercommit/typeorm';
import { DataSource, EntitySchema, PessimisticLockTransactionRequiredError } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isAtLeast } from '../../support/versions.ts';
import { Item, newDataSource, openTypeorm, typeormHost } from './hosts/typeorm.ts';
import { describeOrm } from './suite.ts';
import { boom, failure } from './suite/fixture.ts';

const fixture = describeOrm(typeormHost);
const { committed, watch } = fixture;

async function open(max = 1) {
  const opened = await openTypeorm(fixture.server.url, max);
  onTestFinished(async () => void (await opened.close()));
  return opened;
}

const valueOf = async (on, text) => (await on.query(`select ${text} as value`))[0].value;

describe("TypeORM's traps", () => {
  test('it attaches after initialize, and comes back with the next one after destroy', async () => {
    const dataSource = await newDataSource(fixture.server.url, 1).initialize();
    onTestFinished(() => dataSource.destroy());
    const items = dataSource.getRepository(Item);
    const database = attachTypeorm(dataSource);
    for (const name of ['a', 'b']) {
      await failure(transaction(() => items.insert({ name: 'undone' }).then(() => Promise.reject(boom))));
      await transaction(() => items.insert({ name }));
      await dataSource.destroy();
      expect((await failure(database.transaction(() => {}))).message).toMatch(/detached/);
      await dataSource.initialize();
    }
    expect([attachTypeorm(dataSource), await committed()]).toEqual([database, ['a', 'b']]);
  });

  test('a statement before initialize is refused with the remedy', async () => {
    const database = attachTypeorm(newDataSource(fixture.server.url, 1));
    onTestFinished(database.detach);
    expect((await failure(database.query('select 1'))).message).toMatch('Await its initialize() first');
  });

  test('a pessimistic lock works in a transaction of ours, and only there', async () => {
    const { items } = await open();
    await items.insert({ name: 'a' });
    const lock = () => items.findOne({ where: { name: 'a' }, lock: { mode: 'pessimistic_write' } });
    await transaction(async () => {
      await lock();
      expect((await failure(fixture.query('select from items for update nowait'))).code).toBe('55P03');
    });
    expect(await failure(lock())).toBeInstanceOf(PessimisticLockTransactionRequiredError);
  });

  test('a QueryRunner keeps its connection between its transactions', async () => {
    const { dataSource } = await open(2);
    const runner = dataSource.createQueryRunner();
    await runner.connect();
    const pids = [await valueOf(runner, 'pg_backend_pid()')];
    for (const end of ['commitTransaction', 'rollbackTransaction']) {
      await runner.startTransaction('SERIALIZABLE');
      expect(await valueOf(runner, "current_setting('transaction_isolation')")).toBe('serializable');
      await runner.manager.save(Item, { name: end });
      pids.push(await valueOf(runner, 'pg_backend_pid()'));
      await runner[end]();
      expect(runner.isTransactionActive).toBe(false);
    }
    pids.push(await runner.manager.transaction(() => valueOf(dataSource, 'pg_backend_pid()')));
    pids.push(await valueOf(runner, 'pg_backend_pid()'));
    await runner.release();
    expect([new Set(pids).size, await committed()]).toEqual([1, ['commitTransaction']]);
  });

  test('what a QueryRunner sets in its own transaction stays on its connection', async () => {
    const runner = (await open()).dataSource.createQueryRunner();
    await runner.startTransaction();
    await runner.query("set app.mark = 'kept'");
    await runner.commitTransaction();
    await runner.manager.transaction((tx) => tx.query("set app.more = ' too'"));
    expect(await valueOf(runner, "current_setting('app.mark') || current_setting('app.more')")).toBe(
      'kept too',
    );
    await runner.release();
  });

  test('a runner that is released in its transaction rolls back, and frees a pool of one', async () => {
    const { dataSource, items } = await open();
    const runner = dataSource.createQueryRunner();
    await runner.startTransaction();
    await runner.manager.insert(Item, { name: 'a' });
    await runner.release();
    await items.insert({ name: 'b' });
    expect(await committed()).toEqual(['b']);
  });

  test("subscribers run in a manual runner's transaction, where their callbacks tell the truth", async () => {
    const { dataSource, subscribe } = await open();
    subscribe({ afterInsert: ({ entity }) => watch(entity.name) });
    const runner = dataSource.createQueryRunner();
    await runner.startTransaction();
    await runner.manager.save(Item, { name: 'a' });
    await runner.startTransaction();
    await runner.manager.insert(Item, { name: 'b' });
    await runner.rollbackTransaction();
    await runner.manager.transaction((tx) => tx.insert(Item, { name: 'c' }));
    expect(fixture.log).toEqual(['-b']);
    await runner.commitTransaction();
    await runner.release();
    expect([await committed(), fixture.log]).toEqual([
      ['a', 'c'],
      ['-b', '+a', '+c'],
    ]);
  });

  test("a manual savepoint that was rolled back on tx's runner is out of the way", async () => {
    const { dataSource, items } = await open();
    await dataSource.transaction(async (tx) => {
      await tx.queryRunner!.startTransaction();
      await tx.insert(Item, { name: 'a' });
      await tx.queryRunner!.rollbackTransaction();
      await tx.insert(Item, { name: 'b' });
      await items.insert({ name: 'c' });
      await beforeCommit(() => tx.save(Item, { name: 'd' }));
    });
    expect(await committed()).toEqual(['b', 'c', 'd']);
  });

  test('tx cannot be committed by hand', async () => {
    const { dataSource } = await open();
    const refused = dataSource.transaction(async (tx) => {
      await tx.insert(Item, { name: 'a' });
      await tx.queryRunner!.commitTransaction();
    });
    expect([(await failure(refused)).code, await committed()]).toEqual(['TRANSACTION_USAGE', []]);
  });

  test('a manual savepoint whose release fails can still be rolled back', async () => {
    const { dataSource } = await open();
    const runner = dataSource.createQueryRunner();
    await runner.startTransaction();
    await runner.manager.insert(Item, { name: 'a' });
    await runner.startTransaction();
    await failure(runner.manager.insert(Item, { name: 'a' }));
    await failure(runner.commitTransaction());
    await runner.rollbackTransaction();
    await runner.commitTransaction();
    await runner.release();
    expect(await committed()).toEqual(['a']);
  });

  test('transaction subscribers hear the real outcome, with a runner that has its data and can query', async () => {
    const { items, subscribe } = await open();
    const hear =
      (sign) =>
      async ({ queryRunner, manager }) =>
        void fixture.log.push(`${sign}${queryRunner.data.name} sees ${await manager.count(Item)}`);
    subscribe({ afterTransactionCommit: hear('+'), afterTransactionRollback: hear('-') });
    const save = (name) => items.save({ name }, { data: { name } });
    await transaction(async () => {
      await save('a');
      await failure(transaction(() => save('b').then(() => Promise.reject(boom))));
      await failure(save('a'));
      await items.insert({ name: 'c' });
    });
    await save('d');
    await failure(save('d'));
    expect(fixture.log).toEqual(['-b sees 1', '-a sees 1', '+a sees 2', '+d sees 3', '-d sees 3']);
  });

  test('remove nests like save, and transaction: false opens nothing', async () => {
    const { items, database, subscribe } = await open();
    const depths: unknown[] = [];
    const note = () => void depths.push(database.currentTransaction()?.depth);
    subscribe({ afterInsert: note, afterRemove: note });
    const item = await items.save({ name: 'a' }, { transaction: false });
    await transaction(() => items.remove(item));
    expect([depths, await committed()]).toEqual([[undefined, 1], []]);
  });

  test("a query builder's useTransaction is one of ours, and a stream sees its transaction", async () => {
    const { dataSource, items, subscribe } = await open();
    subscribe({ afterInsert: () => afterCommit(async () => fixture.log.push(...(await committed()))) });
    await dataSource
      .createQueryBuilder()
      .insert()
      .into(Item)
      .values({ name: 'a' })
      .useTransaction(true)
      .execute();
    expect(fixture.log).toEqual(['a']);
    const rows = await transaction(async () => {
      await items.insert({ name: 'b' });
      return (await items.createQueryBuilder().stream()).toArray();
    });
    expect(rows).toHaveLength(2);
  });

  test("a lazy relation of a transaction's entity loads in afterCommit", async () => {
    const Tag = new EntitySchema<any>({
      name: 'tags',
      columns: { id: { type: 'int', primary: true, generated: true }, label: { type: 'text' } },
      relations: {
        item: { type: 'many-to-one', target: 'items', lazy: true, joinColumn: { name: 'item_id' } },
      },
    });
    const dataSource = newDataSource(fixture.server.url, 1, { entities: [Item, Tag] });
    attachTypeorm(dataSource);
    await dataSource.initialize();
    onTestFinished(() => dataSource.destroy());
    await dataSource.transaction(async (tx) => {
      const { id } = await tx.save(Item, { name: 'a' });
      await tx.query("insert into tags (item_id, label) values ($1, 'new')", [id]);
      const tag = await tx.findOneByOrFail(Tag, { label: 'new' });
      await afterCommit(async () => fixture.log.push((await tag.item).name));
    });
    expect(fixture.log).toEqual(['a']);
  });

  test('a runner is taken to be in a transaction only while it is used in one', async () => {
    const { dataSource } = await open();
    const { runner } = await transaction(() => ({ runner: dataSource.createQueryRunner() }));
    const lock = () => runner.manager.find(Item, { lock: { mode: 'pessimistic_write' } });
    expect(await transaction(lock)).toEqual([]);
    expect(await failure(lock().finally(() => runner.release()))).toBeInstanceOf(
      PessimisticLockTransactionRequiredError,
    );
  });

  test('migrations run, and a failed one leaves nothing', async () => {
    class First1700000000000 {
      up = (runner) => runner.query("insert into items (name) values ('a')");
    }
    class Second1700000000001 {
      up = (runner) => runner.query("insert into items (name) values ('b'), ('b')");
    }
    const migrations = [First1700000000000, Second1700000000001];
    const dataSource = newDataSource(fixture.server.url, 1, { migrations, logger: 'debug' });
    attachTypeorm(dataSource);
    await dataSource.initialize();
    onTestFinished(() => dataSource.destroy());
    expect((await failure(dataSource.runMigrations({ transaction: 'each' }))).code).toBe('23505');
    expect(await committed()).toEqual(['a']);
  });

  if (isAtLeast('typeorm', '1')) {
    test("the data source's isolationLevel is the default of our transactions too", async () => {
      const dataSource = newDataSource(fixture.server.url, 1, { isolationLevel: 'REPEATABLE READ' });
      attachTypeorm(dataSource);
      await dataSource.initialize();
      onTestFinished(() => dataSource.destroy());
      const level = () => valueOf(dataSource, "current_setting('transaction_isolation')");
      expect([
        await dataSource.transaction(level),
        await transaction(() => dataSource.transaction(level)),
      ]).toEqual(['repeatable read', 'repeatable read']);
    });
  }

  test('a wrong object, type or version is refused by name', () => {
    const dataSource = newDataSource(fixture.server.url, 1);
    expect(() => attachTypeorm(dataSource.manager as any)).toThrow('attachTypeorm: expected a DataSource');
    expect(() => attachTypeorm(new DataSource({ type: 'mysql', database: 'none' }))).toThrow(
      'the type "mysql" is not supported',
    );
    Object.assign(dataSource.driver, { createQueryRunner: () => ({}) });
    expect(() => attachTypeorm(dataSource)).toThrow(/"runner.connect".*Use TypeORM 0.3 or 1/);
  });
});
