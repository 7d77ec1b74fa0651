import { DATABASE_RULES, ignore } from '#core';
import type { Dialect, NativeClient, Ticket } from '../dialect.js';
import type { QueryObject } from '../knex-insides.js';
import { attachServer } from '../shared/attach.js';
import { lend, takeBack } from '../shared/lease.js';
import { runQuery } from '../shared/statement.js';
import { SqliteConnection } from './connection.js';
import { shapeOf } from './sql-text.js';
import type { Handle, SqliteStatement } from './sqlite-insides.js';

/** The tickets of schema builders. */
const schemaChanges = new WeakSet<Ticket>();

/** Resolves the rows, or for a statement that returns none `{ changes, lastInsertRowid }`. */
function statementOf(sql: string, given: readonly unknown[] | undefined): SqliteStatement {
  const shape = shapeOf(sql);
  const values = given?.slice() ?? [];
  const send = async (handle: Handle): Promise<unknown> => {
    const prepared = handle.prepare(sql);
    return prepared.reader ? prepared.all(...values) : prepared.run(...values);
  };
  return { control: shape.control, shape, send };
}

function query(native: NativeClient, ticket: Ticket, compiled: QueryObject): Promise<unknown> {
  const shape = shapeOf(compiled.sql);
  if (compiled.method === undefined) schemaChanges.add(ticket);
  // knex's own pragma around a rebuild may go unheeded: the DROP TABLE that counts on it is checked instead.
  const isKnexOwn = shape.foreignKeys !== undefined && schemaChanges.has(ticket);
  return runQuery(native, ticket, compiled, isKnexOwn ? { ...shape, foreignKeys: undefined } : shape);
}

export const sqlite: Dialect = {
  optionRules: DATABASE_RULES,

  attach: (db, native, options) =>
    attachServer(db, native, options, {
      dialect: 'sqlite',
      defaultIsolation: 'serializable',
      statement: statementOf,
      open: (loan) => new SqliteConnection(loan),
    }),

  query,

  // As in plain knex, all rows are read before the first is written, so a stream does not keep the connection.
  async stream(native, ticket, compiled, stream) {
    const closed = new Promise((resolve) => stream.once('close', resolve));
    try {
      const { response } = (await query(native, ticket, compiled)) as { response: unknown };
      if (Array.isArray(response)) for (const row of response) stream.write(row);
      stream.end();
    } catch (error) {
      // knex too keeps the failure of a stream from ending the process.
      stream.on('error', ignore).destroy(error as Error);
    }
    await closed;
  },

  lend,
  takeBack,
};
