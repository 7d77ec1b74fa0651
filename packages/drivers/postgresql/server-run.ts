import { performance } from 'node:perf_hooks';

const STARTED = 'extract(epoch from pg_catalog.pg_postmaster_start_time())::text';
const RESET = 'extract(epoch from pg_catalog.pg_stat_get_bgwriter_stat_reset_time())::text';

/**
 * Names one run of one server. After a crash or failover, an id that never reached the log is handed out again
 * and may read as committed. The start time survives a backend's crash; the reset time of the statistics does not.
 */
export const SERVER_RUN = `${STARTED} || '/' || ${RESET}`;

/** Resetting the statistics by hand changes the run, which a pool learns within this many milliseconds. */
export const RUN_LIFETIME = 60_000;
const MOST_BACKENDS = 1000;

/** Asks a backend which run it belongs to. */
export interface RunQuery {
  /** The pid, the start time and, from a backend that is not known, the reset time. */
  readonly columns: string;
  /** The run of the backends that are known. The pool may have met another by the time that the answer comes. */
  readonly knownRun: string | undefined;
}

/**
 * Which run each backend of a pool belongs to. Up to PostgreSQL 14, reading the statistics waits for a file to be
 * written, so a backend is asked once. It dies with its run. Should a later one get its pid, the run that is noted
 * for it is past, which makes an outcome unknown and never false.
 */
export class ServerRun {
  readonly #backends = new Set<number>();
  #run: string | undefined = undefined;
  #expires = 0;
  #query: RunQuery | undefined = undefined;

  get query(): RunQuery {
    if (this.#backends.size > 0 && performance.now() > this.#expires) this.#forget();
    const pid = 'pg_catalog.pg_backend_pid()';
    return (this.#query ??= {
      columns: `${pid}, ${STARTED}, CASE WHEN ${pid} <> ALL ('{${[...this.#backends].join()}}'::int[]) THEN ${RESET} END`,
      knownRun: this.#run,
    });
  }

  /** Takes the answer to a query, and returns the run if that tells it. */
  learn({ knownRun }: RunQuery, pid: number, started: string, reset: string | undefined): string | undefined {
    if (reset === undefined) {
      if (knownRun?.startsWith(`${started}/`)) return knownRun;
      this.#forget();
      return undefined;
    }
    const run = `${started}/${reset}`;
    if (run !== this.#run || this.#backends.size >= MOST_BACKENDS) this.#forget();
    if (this.#backends.size === 0) this.#expires = performance.now() + RUN_LIFETIME;
    this.#run = run;
    this.#backends.add(pid);
    this.#query = undefined;
    return run;
  }

  #forget(): void {
    this.#backends.clear();
    this.#query = undefined;
  }
}
