// All that this folder assumes about the insides of pg. It never imports pg: it uses the program's own copy.
import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import { isDeepStrictEqual } from 'node:util';

export type QueryCallback = (error: unknown, result?: unknown) => void;

export interface QueryConfig {
  readonly text?: string | undefined;
  readonly values?: readonly unknown[] | undefined;
  readonly name?: string | undefined;
  readonly rows?: number | undefined;
  readonly portal?: string | undefined;
  readonly types?: unknown;
  readonly rowMode?: string | undefined;
  readonly binary?: boolean | undefined;
  readonly query_timeout?: number | undefined;
  readonly callback?: QueryCallback | undefined;
}

/** `client.connection`: one method for each protocol message. */
export interface Wire extends EventEmitter {
  readonly stream: Socket;
  readonly ssl: unknown;
  readonly sslNegotiation?: string;
  readonly parsedStatements: Record<string, string | undefined>;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}

/** An object that speaks the protocol itself: `pg.Query`, a cursor, a query stream, a COPY stream. */
export interface Submittable {
  readonly text?: string | undefined;
  callback?: QueryCallback | undefined;
  submit(wire: Wire): Error | null | undefined;
  handleError(error: unknown, wire?: Wire): void;
  handleReadyForQuery(wire: Wire): void;
  handlePortalSuspended?(wire: Wire): void;
}

export interface DataRow {
  readonly fields: readonly (string | null)[];
}

export interface Query extends Submittable {
  readonly rows: number | undefined;
  readonly _results: unknown;
  name: string | undefined;
  query_timeout?: number | undefined;
  requiresPreparation(): boolean;
  hasBeenParsed(wire: Wire): unknown;
  handleRowDescription(message: unknown): void;
  handleDataRow(message: DataRow): void;
  handleCommandComplete(message: unknown, wire: Wire): void;
}

export type QueryClass = new (config: QueryConfig | string, values?: readonly unknown[]) => Query;

export interface Client extends EventEmitter {
  /** Absent with pg-native, which has `native` instead. */
  readonly connection?: Wire;
  readonly native?: { cancel(callback: () => void): void };
  readonly connectionParameters?: { readonly query_timeout?: number | false };
  readonly host: string;
  readonly port: number;
  readonly binary?: boolean;
  readonly processID?: number | null;
  readonly secretKey?: number | null;
  connect(): Promise<unknown>;
  query(query: Submittable): unknown;
  query(config: QueryConfig, callback: QueryCallback): unknown;
  end(callback: () => void): void;
}

export interface PoolClient extends Client {
  release(discard?: unknown): void;
}

export type ConnectCallback = (error: unknown, client?: PoolClient, release?: PoolClient['release']) => void;

export interface Pool {
  readonly options: { readonly max: number };
  connect(callback?: ConnectCallback): Promise<PoolClient> | undefined;
  query(...args: unknown[]): unknown;
  end(...args: unknown[]): unknown;
}

export function clientClassOf(client: Client): (new (settings: unknown) => Client) & { Query: QueryClass } {
  return client.constructor as ReturnType<typeof clientClassOf>;
}

/** Runs `fn` while pg writes to `stream` in place of its socket. */
export function withStream<T>(wire: Wire, stream: object, fn: () => T): T {
  const insides: { stream: object } = wire;
  const socket = insides.stream;
  insides.stream = stream;
  try {
    return fn();
  } finally {
    insides.stream = socket;
  }
}

interface Queues {
  readonly _queryQueue?: Submittable[];
  /** Its name in older versions. */
  readonly queryQueue: Submittable[];
  /** With pg's `pipeline` option, those that are written and not yet answered. */
  readonly _sentQueryQueue?: Submittable[];
}

/** The queries that wait for the one that is active. */
export function queueOf(client: Client): Submittable[] {
  const queues = client as Client & Queues;
  return queues._queryQueue ?? queues.queryQueue;
}

/** Makes pg forget `query`, which `client.query` has just queued. Returns false if it has not. */
export function takeBack(client: Client, query: Submittable): boolean {
  const waiting = queueOf(client);
  const queue = waiting.length > 0 ? waiting : (client as Client & Queues)._sentQueryQueue;
  return queue?.at(-1) === query && queue.pop() === query;
}

const USUAL_KEYS = new Set(['text', 'values', 'name', 'rowMode', 'types']);

function isUsual(config: QueryConfig): config is QueryConfig & { text: string } {
  for (const key in config) if (!USUAL_KEYS.has(key)) return false;
  return typeof config.text === 'string' && Object.getPrototypeOf(config) === Object.prototype;
}

interface QueryFields {
  name: string | undefined;
  types: unknown;
  _rowMode: unknown;
  _result: { readonly constructor: new (rowMode: unknown, types: unknown) => QueryFields['_result'] };
  _results: unknown;
}

/** Gives a query that was made of a text and values the rest of a usual config. */
function complete(query: Query, { name, rowMode, types }: QueryConfig): Query {
  const fields = query as Query & QueryFields;
  fields.name = name;
  if (rowMode === undefined && types === undefined) return query;
  fields.types = types;
  fields._rowMode = rowMode;
  fields._results = fields._result = new fields._result.constructor(rowMode, types);
  return query;
}

/** pg copies a config by its property descriptors, which costs more than all else that it does with a query. */
function canSpareTheCopy(Base: QueryClass): boolean {
  const config = { text: 'text', values: [1], name: 'name', rowMode: 'array', types: {} };
  try {
    return isDeepStrictEqual(complete(new Base(config.text, config.values), config), new Base(config));
  } catch {
    return false;
  }
}

/** Makes a subclass of each client's own `pg.Query` once. It is built from a config, as cheaply as can be. */
export function subclassOfQuery<T>(
  define: (Base: new (config: QueryConfig) => Query) => T,
): (client: Client) => T {
  const classes = new WeakMap<QueryClass, T>();
  const fromConfig = (Base: QueryClass): new (config: QueryConfig) => Query => {
    const sparesCopy = canSpareTheCopy(Base);
    return class extends Base {
      constructor(config: QueryConfig) {
        const isPlain = sparesCopy && isUsual(config);
        super(isPlain ? config.text : config, isPlain ? config.values : undefined);
        if (isPlain) complete(this, config);
        this.query_timeout = config.query_timeout;
        // To pg an empty name is none. OpenTelemetry's SQL commenter swaps a query with none for a plain copy.
        if (typeof config.text === 'string') this.name ??= '';
      }
    };
  };
  return (client) => {
    const Base = clientClassOf(client).Query;
    let subclass = classes.get(Base);
    if (!subclass) classes.set(Base, (subclass = define(fromConfig(Base))));
    return subclass;
  };
}

export function isSubmittable(value: unknown): value is Submittable {
  return typeof (value as Partial<Submittable> | undefined)?.submit === 'function';
}

export interface ServerError {
  readonly code: string;
  readonly severity: string;
  readonly message: string;
  readonly routine?: string;
}

/** Whether the server sent it. Errors of sockets have a `code` too, but no `severity`. */
export function isServerError(error: unknown): error is ServerError {
  const { code, severity } = (error ?? {}) as Partial<ServerError>;
  return typeof code === 'string' && typeof severity === 'string';
}

/** A serialization failure or a deadlock. */
export function isConflict(error: ServerError | undefined): boolean {
  return error?.code === '40001' || error?.code === '40P01';
}

/** Cuts the socket without a goodbye, which a stalled server would never take. */
export function cutOff(client: Client): void {
  if (client.connection) client.connection.stream.destroy();
  else client.end(() => {});
}
