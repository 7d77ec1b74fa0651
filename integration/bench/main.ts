import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startRelay } from '../support/relay.ts';
import { createDatabase, queryOnce, startPostgres } from '../support/servers.ts';
import { chartOf } from './chart.ts';
import { nextMessage, startChild } from './child.ts';
import { POOL_SIZE } from './contender.ts';
import { measureHttp } from './http/measure.ts';
import { measureJobs } from './jobs/measure.ts';
import { httpTable, jobsTable, ormTable, rateTable, ratioTable, scalingTables } from './report.ts';
import type { Scaling } from './scaling-worker.ts';
import {
  CONTENDERS,
  measureThroughput,
  type Name,
  noRates,
  type Orm,
  ORMS,
  type Throughput,
} from './throughput.ts';

const { values } = parseArgs({
  options: {
    parts: { type: 'string', default: 'loopback,relay,scaling,http,jobs,orms' },
    contenders: { type: 'string', default: Object.keys(CONTENDERS).join() },
    orms: { type: 'string', default: Object.keys(ORMS).join() },
    'warm-up': { type: 'string', default: '4' },
    heats: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '14' },
    seconds: { type: 'string', default: '0.3' },
    rows: { type: 'string', default: '' },
    chart: { type: 'boolean', default: false },
  },
});
const heats = Number(values.heats);
const rounds = Number(values.rounds);
const seconds = Number(values.seconds);
const warmUp = Number(values['warm-up']);
const orms = values.orms.split(',') as Orm[];
const names = values.contenders.split(',') as Name[];

const server = await startPostgres({ settings: { synchronous_commit: 'off', max_connections: '200' } });

/** Runs one part on a database of its own. */
async function onDatabase(part: (url: string) => Promise<void>): Promise<void> {
  const database = await createDatabase(server);
  const { directUrl } = database;
  try {
    const [quoted] = await queryOnce<{ name: string }>(
      directUrl,
      'select quote_ident(current_database()) as name',
    );
    await queryOnce(directUrl, `alter database ${quoted?.name} set synchronous_commit = off`);
    await part(directUrl);
  } finally {
    await database.drop();
  }
}

const createItems = (url: string): Promise<unknown> =>
  queryOnce(url, 'create table items (id bigserial primary key, label text not null)');

let loopback: Throughput | undefined;
let relayed: Throughput | undefined;

const PARTS: Record<string, (url: string) => Promise<void>> = {
  async loopback(url) {
    await createItems(url);
    loopback = await measureThroughput({
      url,
      directUrl: url,
      names,
      concurrency: POOL_SIZE,
      heats,
      rounds,
      seconds,
      warmUp,
    });
    console.log(`${POOL_SIZE} at a time, on loopback\n\n${rateTable(loopback)}\n`);
    if (values.chart)
      await writeFile(new URL('../../docs/performance.svg', import.meta.url), chartOf(loopback));
  },
  async relay(directUrl) {
    await createItems(directUrl);
    const relay = await startRelay(directUrl, { delay: 1, record: false });
    try {
      relayed = await measureThroughput({
        url: relay.url,
        directUrl,
        names,
        concurrency: 1,
        // The relay sets the pace here, so one process is much like another.
        heats: 1,
        rounds,
        seconds,
        warmUp,
      });
    } finally {
      await relay.close();
    }
    console.log(`1 at a time, through a relay that adds 1 ms\n\n${rateTable(relayed)}\n`);
  },
  async scaling(url) {
    await createItems(url);
    const child = startChild('scaling-worker.ts', [url, String(rounds), values.rows], ['--expose-gc']);
    console.log(`${scalingTables(await nextMessage<Scaling>(child))}\n`);
  },
  async http(url) {
    const insert = await measureHttp({ url, workload: 'insert', heats, rounds, seconds });
    const savepoint = await measureHttp({ url, workload: 'savepoint', heats, rounds, seconds });
    console.log(`${httpTable({ 'one insert': insert, 'savepoint work': savepoint })}\n`);
  },
  async orms(url) {
    await createItems(url);
    const rates = noRates();
    // One ORM at a time: each pair is compared only with itself.
    for (const orm of orms) {
      const pair: Name[] = [`orms/${orm}`, `orms/${orm}+attached`];
      const setting = {
        url,
        directUrl: url,
        names: pair,
        concurrency: POOL_SIZE,
        heats,
        rounds,
        seconds,
        warmUp,
      };
      await measureThroughput(setting, rates);
    }
    console.log(`The ORMs, ${POOL_SIZE} at a time, on loopback\n\n${ormTable(rates, orms)}\n`);
  },
  async jobs(url) {
    console.log(`${jobsTable(await measureJobs({ url, rounds: Math.ceil(rounds / 2) }))}\n`);
  },
};

try {
  const parts = values.parts.split(',');
  const unknown =
    parts.find((part) => !(part in PARTS)) ??
    names.find((name) => !(name in CONTENDERS)) ??
    orms.find((orm) => !(orm in ORMS));
  if (unknown) throw new Error(`There is no part, contender or ORM "${unknown}".`);
  const [row] = await queryOnce<{ server_version: string }>(server.directUrl, 'show server_version');
  console.log(
    `Node ${process.version}, PostgreSQL ${row?.server_version}, ${cpus().length} × ${cpus()[0]?.model}\n` +
      `Medians of ${heats} heats, each of ${rounds} interleaved rounds of ${seconds} s\n`,
  );
  for (const [name, part] of Object.entries(PARTS)) if (parts.includes(name)) await onDatabase(part);
  if (loopback) console.log(ratioTable(loopback, relayed));
} finally {
  await server.stop();
}
