// Makes a write return its rows as they were and as they are, in the one statement that writes them. A read of
// its own would need a transaction, and could still miss a row that another one commits in between.
import { randomUUID } from 'node:crypto';
import type { ArrayResult, Builder, Compiled, ModelQuery } from './objection-insides.js';

// The columns of a result: the program's own, AFTER, the row as it is, BEFORE, the row as it was.
const AFTER = 'aftercommit:after';
const BEFORE = 'aftercommit:before';

interface Target {
  /** With its schema, if it has one. */
  readonly table: string;
  /** What the statement calls the table. */
  readonly ref: string;
}

function targetOf({ _single: { table, schema } }: Builder, query: ModelQuery): Target {
  const [name = '', alias] =
    typeof table === 'string' ? table.split(/ as /i) : [query.tableName(), query.tableRef()];
  return {
    table: schema ? `${schema}.${name.trim()}` : name.trim(),
    ref: (alias ?? name).trim().replace(/^.*\./, ''),
  };
}

/** A builder with the context of `write`, and of its clauses only those of one `grouping`. */
function selectLike(write: Builder, grouping: string, single: Builder['_single']): Builder {
  const _statements = write._statements.filter((statement) => statement.grouping === grouping);
  return Object.assign(write.clone(), { _method: 'select', _single: single, _statements });
}

function returning(write: Builder, sql: string, bindings: readonly string[]): Builder {
  const copy = write.clone();
  copy._single.returning = [write._single.returning ?? [], write.client.raw(sql, bindings)].flat();
  return copy;
}

/**
 * The UPDATE itself is unchanged. Ahead of it, on the same snapshot, its rows are read under the lock that it
 * would take, which yields their latest version. The count makes that read finish before the write starts.
 */
function withRowsBefore(update: Builder, { ref }: Target): Builder {
  const { client, _single } = update;
  const { table, schema, only, updateFrom } = _single;
  // Given the schema apart, older releases of knex put it in the locking clause too, which PostgreSQL refuses.
  const source = schema && typeof table === 'string' ? `${schema}.${table}` : table;
  const before = selectLike(update, 'where', { table: source, only })
    .select(client.raw(`true as "${BEFORE}", ??.*`, [ref]))
    .forNoKeyUpdate(ref);
  if (updateFrom) void before.crossJoin(client.raw('??', [updateFrom]));

  // A WITH that writes is only allowed at the top.
  const both = selectLike(update, 'with', {});
  update._statements = update._statements.filter(({ grouping }) => grouping !== 'with');
  return both
    .with('aftercommit_before', before)
    .with('aftercommit_after', update)
    .from(client.raw('?? full join ?? on false', ['aftercommit_after', 'aftercommit_before']))
    .whereRaw('(select count(*) from ??) >= 0', ['aftercommit_before']);
}

/**
 * Only the conflict clause sees the row that an upsert replaces, which may be newer than the snapshot. It hands
 * the row to RETURNING in a transaction-local setting, under a tag that no other statement has. An inserted row
 * may so come back beside the one that conflicted last, which is harmless, as rows are paired by id.
 */
function withMergedRows(insert: Builder, { table, ref }: Target): Builder {
  const conditions = insert._statements.filter(({ grouping }) => grouping === 'where');
  insert._statements = insert._statements.filter(({ grouping }) => grouping !== 'where');
  const tag = randomUUID();
  void insert
    .where((group) => void group._statements.push(...conditions))
    .whereRaw("set_config('aftercommit.merged_row', ? || row(??.*)::text, true) is not null", [tag, ref]);
  const merged = "nullif(split_part(current_setting('aftercommit.merged_row', true), ?, 2), '')";
  const columns = `nullif(${merged} is not null, false) as "${BEFORE}", (cast(${merged} as ??)).*`;
  return returning(insert, columns, [tag, tag, table]);
}

/**
 * True, or with a NULL among `count` columns an error: plain SQL has no RAISE, but a cast can fail. The text is in
 * two halves, as knex puts the SQL into the message of every error.
 */
function trueUnlessNull(count: number): string {
  if (count === 0) return 'true';
  const anyNull = Array.from({ length: count }, () => '?? is null').join(' or ');
  return `cast(case when ${anyNull} then 'aftercommit: ' || 'the id is NULL' else 'true' end as boolean)`;
}

export const isNullIdError = (error: unknown): boolean =>
  error instanceof Error && error.message.includes('aftercommit: the id is NULL');

/** The server refuses the statement, so that nothing is written, if a `required` column is missing or NULL. */
export function compileReturning(write: Builder, query: ModelQuery, required: readonly string[]): Compiled {
  const target = targetOf(write, query);
  const names = [...required.map((column) => `${target.ref}.${column}`), target.ref];
  const rows = returning(write, `${trueUnlessNull(required.length)} as "${AFTER}", ??.*`, names);
  if (write._method === 'update') return withRowsBefore(rows, target).toSQL();
  return (write._single.merge ? withMergedRows(rows, target) : rows).toSQL();
}

export interface ReturnedRows {
  /** What the program's own `returning` asked for: one for each row written. */
  readonly own: object[];
  /** The rows written, or deleted. */
  readonly after: object[];
  readonly before: object[];
}

export function splitResult({ fields, rows }: ArrayResult): ReturnedRows {
  const names = fields.map(({ name }) => name);
  const at = (marker: string): number => (names.includes(marker) ? names.indexOf(marker) : names.length);
  const part = (marker: number, start: number, end: number): object[] => {
    const columns = names.slice(start, end);
    return rows
      .filter((row) => row[marker] !== null && row[marker] !== undefined)
      .map((row) => Object.fromEntries(columns.map((name, index) => [name, row[start + index]])));
  };
  const [after, before] = [at(AFTER), at(BEFORE)];
  return {
    own: part(after, 0, after),
    after: part(after, after + 1, before),
    before: part(before, before + 1, names.length),
  };
}
