// All that this folder assumes about the insides of mysql2. It never imports mysql2: it uses the host's copy.
import type { EventEmitter } from 'node:events';
import type { Duplex, Readable } from 'node:stream';
import type { HostStatement } from '../shared/pooled-driver.js';
import type { MysqlShape } from './sql-text.js';

export type Callback = (error: unknown, result?: unknown, fields?: unknown) => void;

/** A query with no callback. It emits `end` when the server has sent all, after `error` if there is one. */
export interface Command extends EventEmitter {
  stream(options: unknown): Readable;
}

export interface Handle {
  query(options: { readonly sql: string }, values?: unknown, callback?: Callback): Command;
}

export interface Config {
  readonly host?: string;
  readonly port?: number;
  readonly socketPath?: string;
  readonly stream?: unknown;
}

export interface Client extends Handle, EventEmitter {
  readonly config: Config;
  readonly stream: Duplex;
  readonly threadId: number;
  /** The flags of the latest answer. Older versions of mysql2 only have them on a `Header`. */
  readonly serverStatus?: number;
  connect(callback: (error: unknown) => void): void;
  end(callback: () => void): void;
  /** Half-closes the socket, and takes the connection out of any pool of mysql2's. */
  destroy(): void;
}

export interface Library {
  readonly Connection: new (options: { readonly config: Config }) => Client;
  readonly ConnectionConfig: new (settings: unknown) => Config;
}

/** How the host makes its connections. */
export interface ClientSource {
  library(): Library;
  /** What it would pass to mysql2 now, if that can differ from what an open connection has. */
  settings(): Promise<unknown>;
}

/** The result of a statement that returns no rows. */
export interface Header {
  readonly serverStatus: number;
  readonly warningStatus: number;
}

export interface DriverError {
  readonly code?: string;
  readonly errno?: number;
  /** Only on an error that the server has sent. */
  readonly sqlState?: string;
  /** The connection is lost. */
  readonly fatal?: boolean;
}

export type MysqlStatement = HostStatement<MysqlShape, Handle>;

export const driverError = (error: unknown): DriverError => Object(error) as DriverError;

/** The header that ends an answer, if one does. An answer in several parts has a list of fields for each. */
export function lastHeader(result: unknown, fields: unknown): Header | undefined {
  if (Array.isArray(fields) && fields.at(-1) !== undefined) return undefined;
  return (Array.isArray(result) ? result.at(-1) : result) as Header | undefined;
}
