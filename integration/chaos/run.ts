import { startRelay } from '../support/relay.ts';
import { queryOnce, startPrivatePostgres } from '../support/servers.ts';
import { ADAPTERS } from './adapters.ts';
import { check } from './check.ts';
import { Ledger } from './ledger.ts';
import { prepareMarks, readMarks } from './marks.ts';
import { APPLICATION, Mischief } from './mischief.ts';
import { naiveSubject } from './naive.ts';
import { Planner } from './plan.ts';
import { Player } from './player.ts';
import { poolFault } from './pool-check.ts';
import { Random } from './random.ts';
import { summarize, type Report } from './report.ts';
import { librarySubject, MODES, type Subject } from './subject.ts';
import { eventually, finishesWithin } from './waiting.ts';

export interface RunOptions {
  readonly trees: number;
  readonly concurrency: number;
  readonly seed: number;
  /** Percent of the usual rate. */
  readonly faults: number;
  readonly naive: boolean;
  readonly binaries: 'local' | 'debian';
}

/** Far above all the limits that one tree can run into, added up. */
const HANG = 60_000;
const TREES_PER_OUTAGE = 1000;
/** Each stops all work for seconds, so a long run spaces them out. */
const MOST_OUTAGES = 40;
const TREES_PER_TERMINATION = 40;
const SETTINGS = {
  fsync: 'on',
  synchronous_commit: 'on',
  max_connections: 500,
  // Less to map for each new server process, and nothing to do beside the run.
  shared_buffers: '32MB',
  autovacuum: 'off',
  jit: 'off',
};

function subjectsFor({ naive, concurrency }: RunOptions, url: string): Subject[] {
  const address = `${url}?application_name=${encodeURIComponent(APPLICATION)}`;
  if (naive) return [naiveSubject({ url: address, max: concurrency + 10 })];
  // A pool is about as large as its share of the trees, so that some of them queue.
  const modes = Object.keys(MODES) as (keyof typeof MODES)[];
  const setup = { url: address, max: Math.ceil(concurrency / (ADAPTERS.length * modes.length)) + 2 };
  return ADAPTERS.flatMap((adapter) => modes.map((mode) => librarySubject(adapter, mode, setup)));
}

/** A session that the relay has kept open could still change the data. */
async function waitForQuiet(url: string): Promise<void> {
  const sql = 'select 1 from pg_stat_activity where application_name = $1';
  const isQuiet = async (): Promise<boolean> => (await queryOnce(url, sql, [APPLICATION])).length === 0;
  if (!(await eventually(isQuiet, HANG))) throw new Error('The sessions of the run did not end.');
}

export async function faultRun(options: RunOptions): Promise<Report> {
  const random = new Random(options.seed);
  const planner = new Planner(random);
  const trees = Array.from({ length: options.trees }, () => planner.tree());
  const postgres = await startPrivatePostgres({ settings: SETTINGS, binaries: options.binaries });
  await prepareMarks(postgres.url, planner.writes);

  const ledger = new Ledger();
  const mischief = new Mischief(postgres, random, options.faults / 100);
  const relay = await startRelay(postgres.url, { record: false, intercept: mischief.intercept });
  const subjects = subjectsFor(options, relay.url);
  const players = subjects.map((subject) => new Player(subject, ledger, mischief.watchServer));
  const noteUncaught = (error: unknown): void => void ledger.uncaught.push(error);
  process.on('uncaughtException', noteUncaught);

  // Even a short run meets each kind of outage.
  const outageEvery = Math.ceil(
    Math.min(Math.max(TREES_PER_OUTAGE, trees.length / MOST_OUTAGES), trees.length / 4),
  );
  const terminationEvery = Math.round((TREES_PER_TERMINATION * 100) / options.faults);
  const queue = trees.entries();
  const work = async (): Promise<void> => {
    for (const [index, tree] of queue) {
      if (index > 0 && index % outageEvery === 0) mischief.takeServerDown();
      else if (index % terminationEvery === terminationEvery - 1) mischief.terminateBackend();
      const player = players[index % players.length] as Player;
      // A worker that hangs is not replaced, which bounds the run however much hangs.
      if (!(await finishesWithin(player.play(tree), HANG))) return;
      // Otherwise the trees would be used up on a server that refuses them.
      if (random.percent(70)) await mischief.outage;
    }
  };
  await Promise.all(Array.from({ length: options.concurrency }, work));
  await finishesWithin(Promise.all(players.map((player) => player.finish())), HANG);
  await mischief.stop();

  for (const subject of subjects) {
    const fault = await poolFault(subject);
    if (fault) ledger.poolFaults.push(`${subject.name}: ${fault}`);
  }
  await relay.close();
  await finishesWithin(Promise.all(subjects.map((subject) => subject.end())), 5000);
  await waitForQuiet(postgres.url);
  const marks = await readMarks(postgres.url);
  const [server] = await queryOnce<{ server_version: string }>(postgres.url, 'show server_version');
  await postgres.stop();
  process.off('uncaughtException', noteUncaught);

  return {
    options,
    version: server?.server_version ?? '',
    network: mischief.network,
    server: mischief.server,
    ...summarize(ledger, marks),
    violations: check(ledger, marks),
  };
}
