import { DataTypes, Sequelize, type Transaction } from 'sequelize';
import { type Open, POOL_SIZE, ROW } from '../contender.ts';

export const open: Open = (url, committed) => {
  const pool = { min: POOL_SIZE, max: POOL_SIZE };
  const sequelize = new Sequelize(url, { logging: false, pool });
  const Item = sequelize.define('items', { label: DataTypes.TEXT }, { timestamps: false });
  const insert = (transaction: Transaction): Promise<unknown> => Item.create(ROW, { transaction });
  return {
    hasCallback: true,
    work: {
      insert: () =>
        sequelize.transaction(async (transaction) => {
          await insert(transaction);
          transaction.afterCommit(committed);
        }),
      savepoint: () =>
        sequelize.transaction(async (transaction) => {
          await insert(transaction);
          await sequelize.transaction({ transaction }, insert);
          await insert(transaction);
          transaction.afterCommit(committed);
        }),
    },
  };
};
