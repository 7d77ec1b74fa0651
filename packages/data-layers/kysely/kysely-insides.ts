// All that this folder assumes about the insides of Kysely. Its driver and its dialect's settings are private, so the
// way in is the executor. Beyond these types:
// - each builder's `execute` calls `provideConnection` at once, and its consumer calls `withConnectionProvider` at once;
// - once initialised, the driver calls `pool.connect` at once, and a connection calls `client.query` at once;
// - to log, the driver gives each connection an `executeQuery` of its own.
import { checkShape } from '../orm/index.js';

export interface CompiledQuery {
  readonly sql: string;
}

export interface KyselyConnection {
  executeQuery(query: CompiledQuery, options?: unknown): Promise<unknown>;
  streamQuery(query: unknown, chunkSize?: number, options?: unknown): AsyncIterableIterator<unknown>;
}

export type Consumer = (connection: KyselyConnection) => Promise<unknown>;

export interface Provider {
  provideConnection(consumer: Consumer, options?: unknown): Promise<unknown>;
}

/** The methods by which an executor makes another with the same connections. */
export const DERIVERS = ['withPlugin', 'withPlugins', 'withPluginAtFront', 'withoutPlugins'] as const;

export interface Executor
  extends Provider, Record<(typeof DERIVERS)[number], (plugin?: unknown) => Executor> {
  readonly adapter: object;
  withConnectionProvider(provider: Provider): Executor;
}

export type Callback = (handle: Instance) => unknown;

export interface Builder {
  execute(callback?: Callback, options?: unknown): Promise<unknown>;
  setIsolationLevel(level: string): Builder;
  setAccessMode(mode: string): Builder;
}

/** The methods that make another instance. Not every version has all of them. */
export const CLONERS = [
  'withPlugin',
  'withoutPlugins',
  'withSchema',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
] as const;

export interface Instance extends Partial<
  Record<(typeof CLONERS)[number], (argument?: unknown) => Instance>
> {
  readonly isTransaction: boolean;
  withoutPlugins(): Instance;
  getExecutor(): Executor;
  transaction(): Builder;
  startTransaction(): Builder;
  connection(): Builder;
}

export function checkKysely(value: unknown): asserts value is Instance {
  const db = value as (Partial<Instance> & { selectFrom?: unknown }) | null | undefined;
  if (typeof db?.selectFrom !== 'function') throw new TypeError('attachKysely: expected a Kysely instance.');
  if (db.isTransaction) {
    throw new TypeError(
      'attachKysely: expected a Kysely instance, and got a transaction. Pass the root one.',
    );
  }
  const executor = db.getExecutor?.();
  const methods = [
    'db.transaction',
    'db.startTransaction',
    'db.connection',
    ...['provideConnection', 'withConnectionProvider', ...DERIVERS].map((name) => `executor.${name}`),
  ];
  const shape = Object.fromEntries(methods.map((path) => [path, 'function' as const]));
  checkShape('attachKysely', 'Kysely 0.29', { db, executor }, { ...shape, 'executor.adapter': 'object' });

  // A minifier may have renamed the class, so only the names of the other dialects prove anything.
  const dialect = /^(Mysql|Sqlite|Mssql|PGlite)Adapter/.exec(executor?.adapter.constructor.name ?? '')?.[1];
  if (dialect) {
    throw new TypeError(`attachKysely: the dialect "${dialect}" is not supported. Use PostgresDialect.`);
  }
}
