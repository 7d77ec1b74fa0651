import { performance } from 'node:perf_hooks';
import { type OwnSql, ownSql } from './control-sql.js';
import { NOTHING } from './pipeline.js';
import type { Client, ServerError } from './pg-insides.js';
import type { SqlShape } from './sql-text.js';

/**
 * Names one run of one server. After a crash or failover, an id that never reached the log is handed out again
 * and may read as committed. The start time survives a backend's crash; the reset time of the statistics does not.
 */
export const SERVER_RUN =
  "extract(epoch from pg_catalog.pg_postmaster_start_time())::text || '/' || " +
  'extract(epoch from pg_catalog.pg_stat_get_bgwriter_stat_reset_time())::text';

/** What is needed to ask, later, whether a transaction committed. */
export interface Receipt {
  readonly id: string;
  readonly run: string;
}

const READ_ONLY = '25006';

const GUARD = ownSql('SAVEPOINT aftercommit_id');
const UNGUARD = ownSql('RELEASE SAVEPOINT aftercommit_id');
export const RECOVER = [ownSql('ROLLBACK TO SAVEPOINT aftercommit_id'), UNGUARD];

function queriesFor(call: string): Record<'short' | 'full' | 'guarded', readonly OwnSql[]> {
  const full = ownSql(`SELECT ${call}, pg_catalog.pg_backend_pid(), ${SERVER_RUN}`);
  return { short: [ownSql(`SELECT ${call}`)], full: [full], guarded: [GUARD, full, UNGUARD] };
}

const QUERIES = {
  ifAssigned: queriesFor('pg_catalog.pg_current_xact_id_if_assigned()'),
  // An UPDATE that matches no row gets no id, and would leave the outcome unknown.
  forced: queriesFor('pg_catalog.pg_current_xact_id()'),
};

/** Resetting the statistics by hand changes the run, which a connection learns within this many milliseconds. */
const RUN_LIFETIME = 60_000;

/** They write nothing, and a query behind them would take the transaction's snapshot too early. */
const QUIET = new Set(['set', 'reset', 'show', 'lock']);

/** What one client has learnt of its server. */
interface Server {
  lacksFunctions: boolean;
  /** Which queries have worked. The first use of each is inside a savepoint, so its failure costs nothing. */
  ifAssigned: boolean;
  forced: boolean;
  /** Only kept on a direct connection, which dies with the run. Behind a pooler it is asked for each time. */
  run: string | undefined;
  runExpires: number;
}

const servers = new WeakMap<Client, Server>();

/** Gets hold of one transaction's id before its COMMIT, at no round trip of its own wherever it can. */
export class TransactionId {
  receipt: Receipt | undefined = undefined;
  /** A read-only transaction has no id, and needs none. */
  readOnly: boolean;
  /** The server is known to have ended the transaction. */
  isOver = false;

  readonly #client: Client;
  readonly #server: Server;
  #owed = false;
  #variant: keyof typeof QUERIES = 'ifAssigned';

  constructor(client: Client, readOnly: boolean) {
    let server = servers.get(client);
    if (!server) {
      server = { lacksFunctions: false, ifAssigned: false, forced: false, run: undefined, runExpires: 0 };
      servers.set(client, server);
    }
    this.#client = client;
    this.#server = server;
    this.readOnly = readOnly;
  }

  /** Notes a statement about to be sent, and returns whether the id may be asked for right behind it. */
  note(shape: SqlShape, text: string | undefined): boolean {
    if (this.readOnly && !shape.reads && /read[ _](write|only)/i.test(text ?? '')) this.readOnly = false;
    if (shape.statements === 1 && QUIET.has(shape.verb)) return false;
    if (shape.changesRows) this.#variant = 'forced';
    this.#owed = true;
    return true;
  }

  /** A session can be read-only without our asking, as on a standby, where forcing an id is an error. */
  noteFailure({ code }: ServerError): void {
    if (code === READ_ONLY) this.#variant = 'ifAssigned';
  }

  /** The statements that ask for the id, or none if there is nothing to learn. */
  question(): readonly OwnSql[] {
    const server = this.#server;
    if (!this.#owed || this.receipt || this.readOnly || server.lacksFunctions) return NOTHING;
    const queries = QUERIES[this.#variant];
    if (!server[this.#variant]) return queries.guarded;
    return server.run !== undefined && performance.now() < server.runExpires ? queries.short : queries.full;
  }

  answer([id, pid, askedRun]: readonly (string | null)[]): void {
    const server = this.#server;
    server[this.#variant] = true;
    if (pid !== undefined) {
      server.run = Number(pid) === this.#client.processID ? (askedRun ?? undefined) : undefined;
      server.runExpires = performance.now() + RUN_LIFETIME;
    }
    const run = askedRun ?? server.run;
    this.#owed = false;
    if (id && run) this.receipt = { id, run };
  }

  /** Notes that `question` failed, and returns whether `RECOVER` puts the transaction right. */
  refused(question: readonly OwnSql[], { code }: ServerError): boolean {
    // Classes 42 and 0A: no such function, no right to call it, not supported.
    if (!code.startsWith('42') && !code.startsWith('0A')) return false;
    this.#server.lacksFunctions = true;
    return question[0] === GUARD;
  }
}
