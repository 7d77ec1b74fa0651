import { afterCommit, beforeCommit, transaction, TransactionUsageError } from 'aftercommit';
import { attachSequelize } from 'aftercommit/sequelize';
import {
  Deferrable,
  type Options,
  QueryTypes,
  Sequelize,
  Transaction,
  UniqueConstraintError,
} from 'sequelize';
import { describe, expect, onTestFinished, test } from 'vitest';
import { defineItem, openSequelize, sequelizeHost } from './hosts/sequelize.ts';
import { describeOrm } from './suite.ts';
import { boom, failure } from './suite/fixture.ts';

const fixture = describeOrm(sequelizeHost);
const { committed, watch } = fixture;

function open(max = 1, more?: Options) {
  const opened = openSequelize(fixture.server.url, max, undefined, more);
  onTestFinished(opened.close);
  return opened;
}

const valueOf = async (sequelize, text) =>
  (await sequelize.query(`select ${text} as value`, { type: QueryTypes.SELECT }))[0].value;

describe("Sequelize's traps", () => {
  test('transaction: null stays outside, for a query, a transaction and findOrCreate', async () => {
    const { sequelize, Item } = open(2);
    const undone = transaction(async () => {
      await Item.create({ name: 'a' });
      await Item.create({ name: 'b' }, { transaction: null });
      await sequelize.transaction({ transaction: null }, () =>
        Item.create({ name: 'c' }).then(() => watch('c')),
      );
      await Item.findOrCreate({ where: { name: 'd' }, transaction: null });
      throw boom;
    });
    expect([await failure(undone), await committed(), fixture.log]).toEqual([boom, ['b', 'c', 'd'], ['+c']]);
  });

  test("a hook's options.transaction is there in a transaction of ours, and its afterCommit tells the truth", async () => {
    const { Item } = open();
    Item.afterCreate(({ name }, options) => {
      expect(options.transaction).toBeInstanceOf(Transaction);
      options.transaction!.afterCommit(() => void fixture.log.push(name));
    });
    await transaction(async () => {
      await Item.create({ name: 'a' });
      await failure(transaction(() => Item.create({ name: 'b' }).then(() => Promise.reject(boom))));
      expect(fixture.log).toEqual([]);
    });
    expect(fixture.log).toEqual(['a']);
  });

  test('the hooks of a write with transaction: null are outside too', async () => {
    const { Item } = open(2);
    Item.afterCreate(({ name }) => watch(name));
    await failure(
      transaction(async () => {
        await Item.create({ name: 'a' });
        await Item.create({ name: 'b' }, { transaction: null });
        throw boom;
      }),
    );
    expect([await committed(), fixture.log]).toEqual([['b'], ['+b', '-a']]);
  });

  test("a hook's query joins the manual transaction of its write, on a pool of one", async () => {
    const { sequelize, Item } = open();
    sequelize.afterCreate(async () => void (await sequelize.query("insert into items (name) values ('b')")));
    const manual = await sequelize.transaction();
    await Item.create({ name: 'a' }, { transaction: manual });
    expect(await Item.count({ transaction: manual })).toBe(2);
    await manual.rollback();
    expect(await committed()).toEqual([]);
  });

  test('prependSearchPath keeps its connection, and a search_path that is set by hand does not reach the next user', async () => {
    const prepending = open(1, { dialectOptions: { prependSearchPath: true } });
    const pid = () =>
      prepending.sequelize.transaction(() => valueOf(prepending.sequelize, 'pg_backend_pid()'));
    expect(await pid()).toBe(await pid());
    const { sequelize } = open();
    await sequelize.transaction(() => sequelize.query('SET search_path to tenant'));
    expect(await valueOf(sequelize, "current_setting('search_path')")).not.toBe('tenant');
  });

  test('another instance does not get that transaction', async () => {
    open();
    const other = new Sequelize(fixture.server.url, { logging: false });
    onTestFinished(() => other.close());
    await failure(
      transaction(() =>
        defineItem(other)
          .create({ name: 'a' })
          .then(() => Promise.reject(boom)),
      ),
    );
    expect(await committed()).toEqual(['a']);
  });

  test('the afterCommit of a manual transaction does not run when COMMIT fails', async () => {
    const { sequelize } = open();
    const manual = await sequelize.transaction();
    manual.afterCommit(() => void fixture.log.push('committed'));
    await sequelize.query('insert into pairs values (1), (1)', { transaction: manual });
    expect(await failure(manual.commit())).toBeInstanceOf(UniqueConstraintError);
    expect(fixture.log).toEqual([]);
  });

  test.for(['managed', 'manual'])(
    'a savepoint that is never committed ends with its %s parent',
    async (form) => {
      const { sequelize, Item } = open();
      const work = async (parent) => {
        const savepoint = await sequelize.transaction({ transaction: parent });
        await Item.create({ name: 'a' }, { transaction: savepoint });
        savepoint.afterCommit(async () => void fixture.log.push(...(await committed())));
        return parent;
      };
      if (form === 'managed') await sequelize.transaction(work);
      else await (await work(await sequelize.transaction())).commit();
      expect(fixture.log).toEqual(['a']);
    },
  );

  test('findOrCreate on a tx leaves no savepoint in the way', async () => {
    const { sequelize, Item } = open();
    const created = await sequelize.transaction(async (tx) => {
      const find = () => Item.unscoped().findOrCreate({ where: { name: 'a' }, transaction: tx });
      const results = await Promise.all([find(), find()]);
      await Item.create({ name: 'b' }, { transaction: tx });
      await beforeCommit(() => Item.create({ name: 'c' }, { transaction: tx }));
      return results.map(([, isNew]) => isNew);
    });
    expect([created, await committed()]).toEqual([
      [true, false],
      ['a', 'b', 'c'],
    ]);
  });

  test.for(['findOrCreate', 'findCreateFind'])(
    '%s survives a rival insert in a transaction',
    async (method) => {
      const { Item } = open();
      Item.beforeCreate(async () => void (await fixture.query("insert into items (name) values ('a')")));
      const [item] = await transaction<any>(() => Item[method]({ where: { name: 'a' } }));
      expect([item.name, await committed()]).toEqual(['a', ['a']]);
    },
  );

  test('a managed transaction cannot be committed by hand, and after rollback() it rejects', async () => {
    const { sequelize, Item } = open();
    const undone = sequelize.transaction(async (tx) => {
      await Item.create({ name: 'a' }).then(() => watch('a'));
      expect(await failure(tx.commit())).toBeInstanceOf(TransactionUsageError);
      await tx.rollback();
    });
    expect((await failure(undone)).message).toMatch('finished with state: rollback');
    expect([await committed(), fixture.log]).toEqual([[], ['-a']]);
  });

  test("deferrable, the instance's isolationLevel and its time zone are kept", async () => {
    const { sequelize } = open(1, {
      isolationLevel: Transaction.ISOLATION_LEVELS.SERIALIZABLE,
      timezone: 'Asia/Tokyo',
    });
    const read = () =>
      valueOf(sequelize, "current_setting('transaction_isolation') || current_setting('timezone')");
    expect(await transaction(() => sequelize.transaction(read))).toBe('serializableAsia/Tokyo');
    const immediate = sequelize.transaction({ deferrable: Deferrable.SET_IMMEDIATE() as any }, async () => {
      await sequelize.query('insert into pairs values (1), (1)');
      fixture.log.push('not checked yet');
    });
    expect([(await failure(immediate)).name, fixture.log]).toEqual(['SequelizeUniqueConstraintError', []]);
  });

  test('with replication, a transaction reads from the primary, and a readOnly one from a replica', async () => {
    const { hostname: host, port, username, password, pathname } = new URL(fixture.server.url);
    const server = (name) => ({ host, port, username, password, dialectOptions: { application_name: name } });
    const replication = { write: server('primary'), read: [server('replica')] };
    const sequelize = new Sequelize({
      dialect: 'postgres',
      database: pathname.slice(1),
      logging: false,
      replication,
    });
    attachSequelize(sequelize);
    onTestFinished(() => sequelize.close());
    const where = () => valueOf(sequelize, "current_setting('application_name')");
    const places = [
      await where(),
      await transaction(where),
      await sequelize.transaction({ readOnly: true }, where),
    ];
    expect(places).toEqual(['replica', 'primary', 'replica']);
  });

  test("findOrCreate's temporary function does not cost the pool its connection", async () => {
    const { sequelize, Item } = open();
    const pid = await valueOf(sequelize, 'pg_backend_pid()');
    await Item.findOrCreate({ where: { name: 'a' } });
    expect(await valueOf(sequelize, 'pg_backend_pid()')).toBe(pid);
  });

  test('close detaches it', async () => {
    const { database, close } = open();
    await close();
    expect((await failure(database.transaction(() => afterCommit(() => {})))).message).toMatch(/detached/);
  });

  test('a wrong object, dialect or version is refused by name', () => {
    const like = (more) =>
      Object.create(new Sequelize(fixture.server.url), Object.getOwnPropertyDescriptors(more));
    expect(() => attachSequelize(Sequelize as any)).toThrow('attachSequelize: expected a Sequelize instance');
    expect(() => attachSequelize(new Sequelize({ dialect: 'mysql' }))).toThrow(
      'the dialect "mysql" is not supported',
    );
    expect(() => attachSequelize(like({ Sequelize: { version: '7.0.0' } }))).toThrow(
      'Sequelize 7.0.0 is not supported',
    );
    expect(() => attachSequelize(like({ modelManager: {} }))).toThrow(
      /"modelManager.addModel".*Use Sequelize 6/,
    );
  });
});
