import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '../support/relay.ts';
import { queryOnce, type PrivatePostgres } from '../support/servers.ts';
import type { Random } from './random.ts';

/** Each kind of statement, and the percentage of them that meets a fault. The first match counts. */
const TARGETS: readonly (readonly [kind: string, pattern: RegExp, percent: number])[] = [
  ['id query', /aftercommit_id|pg_current_xact_id/, 0.7],
  ['outcome query', /pg_xact_status|pg_terminate_backend/, 3],
  ['cancel query', /pg_stat_activity/, 3],
  ['BEGIN', /^begin/i, 1],
  ['COMMIT', /^commit/i, 10],
  ['ROLLBACK TO', /^rollback to/i, 4],
  ['ROLLBACK', /^rollback/i, 4],
  ['SAVEPOINT', /^savepoint/i, 1],
  ['RELEASE', /^release/i, 1],
  ['write', /^(insert|update|delete)|add_mark|; insert/i, 1],
  ['read', /^select (?!version)/i, 1],
];

const OUTAGES = ['restart', 'crash', 'killBackend'] as const;
export const APPLICATION = 'fault run';

/** All that goes wrong in a run, and a count of it. */
export class Mischief {
  /** By kind of statement, then by moment and action. */
  readonly network: Record<string, Record<string, number>> = {};
  readonly server = { terminated: 0, restart: 0, crash: 0, killBackend: 0 };
  /** Set while the server is down or on its way up. */
  outage: Promise<void> | undefined;

  readonly #postgres: PrivatePostgres;
  readonly #random: Random;
  readonly #rate: number;
  #outages = 0;
  #stopped = false;
  #terminating: Promise<void> | undefined;
  #lastOutage = Promise.resolve();

  constructor(postgres: PrivatePostgres, random: Random, rate: number) {
    this.#postgres = postgres;
    this.#random = random;
    this.#rate = rate;
  }

  /** For the relay. */
  readonly intercept = (sql: string): Fault | undefined => {
    const random = this.#random;
    const [kind, , percent] = TARGETS.find(([, pattern]) => pattern.test(sql)) ?? [];
    if (this.#stopped || !kind || !random.percent((percent ?? 0) * this.#rate)) return undefined;
    const when = random.pick(['before', 'during', 'after'] as const);
    const action = random.pick(['cut', 'cut', 'half-close', 'half-close', 'stall'] as const);
    const counts = (this.network[kind] ??= {});
    counts[`${action} ${when}`] = (counts[`${action} ${when}`] ?? 0) + 1;
    return { when, action, keepServer: random.percent(20) };
  };

  readonly watchServer = (): (() => boolean) => {
    const before = this.outage ? undefined : this.#outages;
    return () => before === this.#outages;
  };

  /** Terminates one of the subject's backends, unless that is under way already. */
  terminateBackend(): void {
    if (this.outage) return;
    this.#terminating ??= queryOnce(
      this.#postgres.url,
      `select pg_terminate_backend(pid) from (
         select pid from pg_stat_activity where application_name = $1
          order by state = 'active' desc, state_change desc limit 1) as victim`,
      [APPLICATION],
    )
      .then(
        (rows) => void (this.server.terminated += rows.length),
        // An outage may have begun meanwhile.
        () => {},
      )
      .finally(() => (this.#terminating = undefined));
  }

  /** Takes the server down in the next of the three ways, once it is up. */
  takeServerDown(): void {
    const outage = this.#lastOutage.then(async () => {
      const way = OUTAGES[this.#outages++ % OUTAGES.length] ?? 'crash';
      this.server[way]++;
      // The server is left to work for a moment, so that the blow falls in no fixed phase of a tree.
      await sleep(this.#random.below(20));
      await this.#postgres[way]();
      if (this.outage === outage) this.outage = undefined;
    });
    this.outage = this.#lastOutage = outage;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all([this.#lastOutage, this.#terminating]);
  }
}
