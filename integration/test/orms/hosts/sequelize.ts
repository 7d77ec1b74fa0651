import type { PgOptions } from 'aftercommit/pg';
import { attachSequelize } from 'aftercommit/sequelize';
import {
  DataTypes,
  type ModelStatic,
  type Options,
  QueryTypes,
  Sequelize,
  type Transaction,
  UniqueConstraintError,
} from 'sequelize';
import type { Handle, Host } from '../host.ts';

export function defineItem(sequelize: Sequelize, name = 'item'): ModelStatic<any> {
  const { TEXT, BIGINT, DECIMAL, DATE, JSONB } = DataTypes;
  const columns = { name: TEXT, tenant: TEXT, big: BIGINT, price: DECIMAL, at: DATE, data: JSONB };
  return sequelize.define(name, columns, { tableName: 'items', timestamps: false });
}

export function openSequelize(url: string, max: number, options?: PgOptions, more?: Options) {
  const sequelize = new Sequelize(url, { logging: false, pool: { max }, ...more });
  const Item = defineItem(sequelize);
  const database = attachSequelize(sequelize, options);
  let closed: Promise<void> | undefined;
  return { sequelize, Item, database, close: () => (closed ??= sequelize.close()) };
}

function handleOf(sequelize: Sequelize, Item: ModelStatic<any>, transaction?: Transaction): Handle {
  return {
    insert: (name) => Item.create({ name }, { transaction }),
    find: async (name) => (await Item.findOne({ where: { name }, transaction }))?.get(),
    names: async () => (await Item.findAll({ transaction })).map(({ name }): string => name).toSorted(),
    raw: (sql) => sequelize.query(sql, { type: QueryTypes.SELECT, transaction }),
    transaction: (body, options) =>
      sequelize.transaction({ transaction, isolationLevel: options?.isolation?.toUpperCase() as any }, (tx) =>
        body(handleOf(sequelize, Item, tx)),
      ),
  };
}

export const sequelizeHost: Host = {
  name: 'Sequelize',
  has: ['setUps', 'implicit', 'hooks', 'withCommitHook', 'begin'],
  isUniqueViolation: (error) => error instanceof UniqueConstraintError,

  async open(url, max, options) {
    const { sequelize: db, Item, database, close } = openSequelize(url, max, options);
    const setUps = new Map<unknown, number>();
    db.afterConnect((client) => void setUps.set(client, (setUps.get(client) ?? 0) + 1));
    Item.afterCreate(async (_item, { hook, fails, transaction }: any) => {
      await hook?.();
      if (fails) await db.query('insert into tags (item_id) values (null)', { transaction });
    });
    return {
      database,
      close,
      root: handleOf(db, Item),
      clone: () => handleOf(db, defineItem(db, 'later').unscoped()),
      attachAgain: () => attachSequelize(db),
      setUps: () => [...setUps.values()],
      implicit: (name, more) => Item.findOrCreate({ where: { name }, ...more }),
      withCommitHook: (name, hook) =>
        db.transaction(async (transaction) => {
          await Item.create({ name }, { transaction });
          transaction.afterCommit(async () => void (await hook()));
        }),
      async begin() {
        const tx = await db.transaction();
        return {
          tx: handleOf(db, Item, tx),
          insertWithHook: (name, hook) => Item.create({ name }, { transaction: tx, hook } as object),
          commit: () => tx.commit(),
          rollback: () => tx.rollback(),
        };
      },
    };
  },
};
