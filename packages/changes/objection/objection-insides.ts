// All that this folder assumes about the insides of Objection and knex. It imports neither.
import type { Attachment, ScopeRef } from '#seam';
import type { RecordId } from '../api.js';

export interface Instance {
  $id(): RecordId;
}

export interface ModelClass {
  new (): Instance;
  readonly isObjectionModelClass?: boolean;
  readonly tableName?: string | (() => string) | null;
  query(...args: unknown[]): ModelQuery;
  knex(): Knex | null | undefined;
  getIdColumn(): string | string[] | null | undefined;
  /** With no `idColumn`, Objection 3 gives `['null']`. */
  getIdColumnArray(): string[];
  getIdPropertyArray(): string[];
  fromDatabaseJson(row: object, options: { knex: Knex }): Instance;
}

export interface ModelQuery {
  modelClass(): ModelClass;
  knex(): Knex;
  tableName(): string;
  tableRef(): string;
  /** Every statement of a query is built here: those of graphs, relations and batches too. */
  executeOnBuildKnex(builder: Builder): Builder;
}

export interface Knex {
  readonly client: unknown;
  readonly isTransaction?: boolean;
}

/** pg's result, with `rowMode: 'array'`. */
export interface ArrayResult {
  readonly fields: readonly { readonly name: string }[];
  readonly rows: readonly (readonly unknown[])[];
}

export interface Compiled {
  readonly sql: string;
  readonly bindings: readonly unknown[];
  readonly options?: object;
  /** Turns the driver's result into the builder's. */
  readonly output?: (result: ArrayResult) => unknown;
}

export interface Builder extends PromiseLike<unknown> {
  readonly client: {
    readonly dialect: string;
    raw(sql: string, bindings?: readonly unknown[]): unknown;
    postProcessResponse(rows: object[], context: unknown): unknown;
  };
  readonly _connection?: unknown;
  _method: string;
  _statements: { readonly grouping: string }[];
  _single: {
    table?: unknown;
    schema?: string | undefined;
    only?: boolean | undefined;
    returning?: unknown;
    update?: object;
    updateFrom?: unknown;
    merge?: unknown;
    onConflict?: unknown;
  };
  clone(): Builder;
  toSQL(): Compiled;
  queryContext(): unknown;
  with(name: string, query: Builder): Builder;
  select(columns: unknown): Builder;
  from(source: unknown): Builder;
  crossJoin(table: unknown): Builder;
  where(group: (builder: Builder) => void): Builder;
  whereRaw(sql: string, bindings?: readonly unknown[]): Builder;
  forNoKeyUpdate(table: string): Builder;
}

// `attachKnex` leaves these on what it hooks.
const ATTACHMENT = Symbol.for('aftercommit.knex.attachment');
const CALL = Symbol.for('aftercommit.knex.call');
const SCOPE = Symbol.for('aftercommit.knex.scope');

export const attachmentOfKnex = (knex: Knex): Attachment | undefined =>
  (knex as { [ATTACHMENT]?: Attachment })[ATTACHMENT];
/** Runs `fn` where the queries of `knex` go, which inside an old `db.transaction` need not be the current scope. */
export const callAsKnex = <T>(knex: Knex, fn: () => Promise<T>): Promise<T> =>
  (knex as { [CALL]?: (fn: () => Promise<T>) => Promise<T> })[CALL]?.(fn) ?? fn();
export const scopeOfTrx = (trx: Knex): ScopeRef | undefined => (trx as { [SCOPE]?: ScopeRef })[SCOPE];
