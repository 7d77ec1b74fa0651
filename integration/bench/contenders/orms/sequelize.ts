import { attachSequelize } from 'aftercommit/sequelize';
import { DataTypes, Sequelize, type Transaction } from 'sequelize';
import { type Open, POOL_SIZE, ROW } from '../../contender.ts';
import { ormWork } from './orm-work.ts';

export const open: Open = (url, committed, variant) => {
  const attached = variant === 'attached';
  const sequelize = new Sequelize(url, { logging: false, pool: { min: POOL_SIZE, max: POOL_SIZE } });
  const Item = sequelize.define('items', { label: DataTypes.TEXT }, { timestamps: false });
  if (attached) attachSequelize(sequelize);
  return ormWork<Transaction>(
    {
      transaction: (body) => sequelize.transaction(body),
      savepoint: (transaction, body) => sequelize.transaction({ transaction }, body),
      insert: (transaction) => Item.create(ROW, { transaction }),
      select: () => Item.findByPk(1),
    },
    attached,
    committed,
  );
};
