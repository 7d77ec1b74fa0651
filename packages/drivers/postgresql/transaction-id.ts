import { performance } from 'node:perf_hooks';
import { type OwnSql, ownSql } from './own-sql.js';
import type { Client, DataRow, ServerError } from './pg-insides.js';
import { RUN_LIFETIME, type RunQuery, type ServerRun } from './server-run.js';
import { type SqlShape, takesNoSnapshot } from './sql-text.js';

/** What is needed to ask, later, whether a transaction committed. */
export interface Receipt {
  readonly id: string;
  readonly run: string;
}

/** Statements that ask for the transaction's id. One of them gives a row. */
export interface Question {
  readonly statements: readonly OwnSql[];
  /** It has the server assign one. An UPDATE that matches no row gets none, and would leave the outcome unknown. */
  readonly forces: boolean;
  /** It is inside a savepoint, so that its failure costs nothing. */
  readonly isGuarded: boolean;
  /** Present if it also asks which backend, of which run of the server, has the transaction. */
  readonly runQuery: RunQuery | undefined;
}

const PORTAL = 'aftercommit_id';
const GUARD = ownSql('SAVEPOINT aftercommit_id', undefined, PORTAL);
const UNGUARD = ownSql('RELEASE SAVEPOINT aftercommit_id', undefined, PORTAL);
export const RECOVER = [ownSql('ROLLBACK TO SAVEPOINT aftercommit_id'), ownSql(UNGUARD.text)];

const IF_ASSIGNED = 'pg_catalog.pg_current_xact_id_if_assigned()';
const FORCED = 'pg_catalog.pg_current_xact_id()';
/** A session can be read-only without our asking. On a standby, forcing an id is an error. */
const FORCED_IF_WRITABLE = `CASE WHEN pg_catalog.current_setting('transaction_read_only')::bool THEN ${IF_ASSIGNED} ELSE ${FORCED} END`;

function short(call: string, forces: boolean): Question {
  const statements = [ownSql(`SELECT ${call}`, undefined, forces ? '' : PORTAL)];
  return { statements, forces, isGuarded: false, runQuery: undefined };
}

const SHORT_IF_ASSIGNED = short(IF_ASSIGNED, false);
const SHORT_FORCED = short(FORCED, true);

/** Besides those that change rows, these hardly ever run without writing. */
const WRITERS = new Set([
  'create',
  'alter',
  'drop',
  'truncate',
  'comment',
  'grant',
  'revoke',
  'refresh',
  'call',
  'do',
]);

/** What one client has learnt of its server. */
interface Server {
  lacksFunctions: boolean;
  /** Which kinds of question have worked. */
  ifAssigned: boolean;
  forced: boolean;
  /** Only kept on a direct connection, which dies with the run. */
  direct: { readonly run: string; readonly expires: number; isPrimary: boolean } | undefined;
  /** The last long question, which behind a pooler is asked again and again. */
  last: Question | undefined;
}

const servers = new WeakMap<Client, Server>();

/**
 * Gets hold of one transaction's id before its COMMIT, at no round trip of its own wherever it can: in front of a
 * write, or behind a read, which may hide one.
 */
export class TransactionId {
  receipt: Receipt | undefined = undefined;
  /** The pid of its backend, if a question has told it. */
  backend: number | undefined = undefined;
  /** A read-only transaction has no id, and needs none. */
  readOnly: boolean;
  /** The server is known to have ended the transaction. */
  isOver = false;

  readonly #client: Client;
  readonly #server: Server;
  readonly #runs: ServerRun;
  /** What has run since the last question: nothing that could write, or something that may or should have. */
  #owed: 'none' | 'ifAssigned' | 'forced' = 'none';
  /** Until a statement has taken the transaction's snapshot, a question would. */
  #hasSnapshot = false;
  /** A question is on its way, and what was owed when it left. */
  #asked: 'none' | 'ifAssigned' | 'forced' = 'none';

  constructor(client: Client, runs: ServerRun, readOnly: boolean) {
    let server = servers.get(client);
    if (!server) {
      server = {
        lacksFunctions: false,
        ifAssigned: false,
        forced: false,
        direct: undefined,
        last: undefined,
      };
      servers.set(client, server);
    }
    this.#client = client;
    this.#server = server;
    this.#runs = runs;
    this.readOnly = readOnly;
  }

  /** Notes a statement that is about to be sent. */
  note(shape: SqlShape, text: string | undefined): void {
    if (this.receipt) return;
    if (this.readOnly && !shape.reads && /read[ _](write|only)/i.test(text ?? '')) this.readOnly = false;
    this.#hasSnapshot ||= shape.changesRows || !takesNoSnapshot(shape);
    if (shape.changesRows || WRITERS.has(shape.verb)) this.#owed = 'forced';
    else if (this.#owed === 'none' && !(shape.statements === 1 && takesNoSnapshot(shape)))
      this.#owed = 'ifAssigned';
  }

  /** The question to send in front of the statement that has just been noted, if any. */
  questionBefore(shape: SqlShape): Question | undefined {
    if (this.receipt) return undefined;
    // Behind such a statement, a question would hide it from `pg_stat_activity`.
    return this.#owed === 'forced' || takesNoSnapshot(shape) ? this.questionAfter() : undefined;
  }

  /** The question to send behind the statements that have been noted, if more may follow them. */
  questionAfter(): Question | undefined {
    return this.#hasSnapshot ? this.owedQuestion() : undefined;
  }

  /** The question for all that has been noted, or none if there is nothing to learn. The caller must send it. */
  owedQuestion(): Question | undefined {
    const server = this.#server;
    const owed = this.#owed;
    if (owed === 'none' || this.#asked === 'forced') return undefined;
    if (this.receipt || this.readOnly || server.lacksFunctions) return undefined;
    this.#asked = owed;
    this.#owed = 'none';
    const forces = owed === 'forced';
    const { direct } = server;
    if (server[owed] && direct && performance.now() < direct.expires) {
      if (!forces) return SHORT_IF_ASSIGNED;
      if (direct.isPrimary) return SHORT_FORCED;
    }
    return this.#longQuestion(forces, !server[owed]);
  }

  answer({ forces, runQuery }: Question, [id, pid, started, reset]: DataRow['fields']): void {
    const server = this.#server;
    server.ifAssigned = true;
    server.forced ||= forces;
    let run = server.direct?.run;
    if (runQuery && pid && started) {
      this.backend = Number(pid);
      run = this.#runs.learn(runQuery, this.backend, started, reset ?? undefined);
      const isDirect = this.backend === this.#client.processID;
      const expires = performance.now() + RUN_LIFETIME;
      server.direct = run && isDirect ? { run, expires, isPrimary: false } : undefined;
    }
    if (id && server.direct) server.direct.isPrimary = true;
    if (id && run) this.receipt = { id, run };
    else if (id) this.#owed = 'ifAssigned';
    if (forces || this.#asked !== 'forced') this.#asked = 'none';
  }

  /** A pipeline has failed, so a question in it may never be answered. */
  noteFailure(): void {
    if (this.#owed !== 'forced' && this.#asked !== 'none') this.#owed = this.#asked;
    this.#asked = 'none';
  }

  /** Notes that `question` failed, and returns whether `RECOVER` puts the transaction right. */
  refused(question: Question, { code }: ServerError): boolean {
    // Classes 42 and 0A: no such function, no right to call it, not supported.
    if (!code.startsWith('42') && !code.startsWith('0A')) return false;
    this.#server.lacksFunctions = true;
    return question.isGuarded;
  }

  #longQuestion(forces: boolean, isGuarded: boolean): Question {
    const runQuery = this.#runs.query;
    const { last } = this.#server;
    if (last?.runQuery === runQuery && last.forces === forces && last.isGuarded === isGuarded) return last;
    const id = forces ? FORCED_IF_WRITABLE : IF_ASSIGNED;
    const sql = ownSql(`SELECT ${id}, ${runQuery.columns}`, undefined, PORTAL);
    const statements = isGuarded ? [GUARD, sql, UNGUARD] : [sql];
    return (this.#server.last = { statements, forces, isGuarded, runQuery });
  }
}
