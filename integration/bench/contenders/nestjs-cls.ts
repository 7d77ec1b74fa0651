import 'reflect-metadata';
import { Propagation, type TransactionalAdapter, TransactionHost } from '@nestjs-cls/transactional';
import type { Knex } from 'knex';
import { type Open, ROW } from '../contender.ts';
import { nestedWork } from './nested-work.ts';
import { openKnex } from './open-knex.ts';

type Body = () => Promise<unknown>;

export const open: Open = (url) => {
  const db = openKnex(url);
  const wrap = (_options: unknown, body: Body, setTx: (trx: Knex) => void, parent = db): Promise<unknown> =>
    parent.transaction((trx) => {
      setTx(trx);
      return body();
    });
  // The library's own host, with the thinnest knex adapter that its interface allows.
  const host = new TransactionHost<TransactionalAdapter<Knex, Knex, object>>({
    wrapWithTransaction: wrap,
    wrapWithNestedTransaction: wrap,
    getFallbackInstance: () => db,
    connectionName: undefined,
    enableTransactionProxy: false,
    defaultTxOptions: {},
    extraProviderTokens: [],
  });
  return {
    hasCallback: false,
    work: nestedWork(
      (body) => host.withTransaction(body),
      (body) => host.withTransaction(Propagation.Nested, body),
      () => host.tx('items').insert(ROW),
    ),
  };
};
