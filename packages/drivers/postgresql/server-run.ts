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

/**
 * Which run each backend of a pool belongs to. Up to PostgreSQL 14, reading the statistics waits for a file to be
 * written, so a backend is asked once. It dies with its run. Should a later one get its pid, the run that is noted
 * for it is past, which makes an outcome unknown and never false.
 */
export class ServerRun {
  readonly #backends = new Set<number>();
  #started: string | undefined = undefined;
  #run: string | undefined = undefined;
  #expires = 0;
  #columns: string | undefined = undefined;

  /** The pid, the start time and, from a backend that is not known, the reset time. */
  get columns(): string {
    if (this.#backends.size > 0 && performance.now() > this.#expires) this.#forget();
    const pid = 'pg_catalog.pg_backend_pid()';
    return (this.#columns ??= `${pid}, ${STARTED}, CASE WHEN ${pid} <> ALL ('{${[...this.#backends].join()}}'::int[]) THEN ${RESET} END`);
  }

  /** Takes the values of `columns`, and returns the run if they tell it. */
  learn(pid: number, started: string, reset: string | undefined): string | undefined {
    if (reset === undefined) {
      if (started === this.#started) return this.#run;
      this.#forget();
      return undefined;
    }
    const run = `${started}/${reset}`;
    if (run !== this.#run || this.#backends.size >= MOST_BACKENDS) this.#forget();
    if (this.#backends.size === 0) this.#expires = performance.now() + RUN_LIFETIME;
    this.#started = started;
    this.#run = run;
    this.#backends.add(pid);
    this.#columns = undefined;
    return run;
  }

  #forget(): void {
    this.#backends.clear();
    this.#columns = undefined;
  }
}
