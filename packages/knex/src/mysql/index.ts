import { DATABASE_RULES, rules } from '#core';
import type { Dialect } from '../dialect.js';
import { attachServer } from '../shared/attach.js';
import { lend, takeBack } from '../shared/lease.js';
import { runQuery } from '../shared/statement.js';
import { MysqlConnection } from './connection.js';
import { clientClassOf, foreignPoolSize, type Handle, type MysqlStatement } from './mysql-insides.js';
import { shapeOf } from './sql-text.js';
import { runStream } from './stream.js';

/** Resolves `[result, fields]`, as mysql2's promise form does. */
function statementOf(sql: string, given: readonly unknown[] | undefined): MysqlStatement {
  const shape = shapeOf(sql);
  const values = given?.slice();
  const send = (handle: Handle): Promise<unknown> =>
    new Promise((resolve, reject) => {
      handle.query({ sql }, values, (error, result, fields) =>
        error ? reject(error) : resolve([result, fields]),
      );
    });
  return { control: shape.control, shape, send };
}

export const mysql: Dialect = {
  optionRules: { ...DATABASE_RULES, commitTimeout: rules.duration },

  // It names no default isolation: many servers are set to 'read committed', and a nested call must not get less
  // than it asks for.
  attach: (db, native, options) =>
    attachServer(db, native, options, {
      dialect: 'mysql',
      foreignPoolSize: foreignPoolSize(db.client),
      statement: statementOf,
      open: (loan) => new MysqlConnection(loan, clientClassOf(db.client), options?.commitTimeout ?? 60_000),
    }),

  query: (native, ticket, query) => runQuery(native, ticket, query, shapeOf(query.sql)),
  stream: runStream,
  lend,
  takeBack,
};
