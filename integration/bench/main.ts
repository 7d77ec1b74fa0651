import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startRelay } from '../support/relay.ts';
import { createDatabase, queryOnce, startPostgres } from '../support/servers.ts';
import { chartOf } from './chart.ts';
import { askChild } from './child.ts';
import { POOL_SIZE } from './contender.ts';
import type { Heap } from './heap-worker.ts';
import { measureHttp } from './http/measure.ts';
import { measureJobs } from './jobs/measure.ts';
import {
  CONTENDERS,
  type Entrants,
  entrantsOn,
  JOB_ROUNDS,
  LOOPBACK,
  type Orm,
  ORMS,
  RELAYED,
  SCALING_ROUNDS,
  type Schedule,
  SCHEDULES,
} from './plan.ts';
import { heapTable, httpTable, jobsTable, ormTable, rateTable, ratioTable, scalingTable } from './report.ts';
import type { Growth } from './scaling-worker.ts';
import { measureThroughput, type Throughput } from './throughput.ts';
import { WORKLOADS } from './workloads.ts';

const { values } = parseArgs({
  options: {
    parts: { type: 'string' },
    workloads: { type: 'string' },
    contenders: { type: 'string' },
    orms: { type: 'string' },
    'warm-up': { type: 'string' },
    heats: { type: 'string' },
    rounds: { type: 'string' },
    seconds: { type: 'string' },
    rows: { type: 'string', default: '' },
    chart: { type: 'boolean', default: false },
  },
});

/** The keys of `known` that an option lists, or all of them. */
function chosen(option: 'parts' | 'workloads' | 'contenders' | 'orms', known: object): string[] {
  const names = values[option]?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return names;
  throw new Error(`--${option} has no "${unknown}". It takes ${Object.keys(known).join(', ')}.`);
}

function amount(option: 'warm-up' | 'heats' | 'rounds' | 'seconds', otherwise: number): number {
  const value = Number(values[option] ?? otherwise);
  if (value > 0) return value;
  throw new Error(`--${option} takes a number above 0, not "${values[option]}".`);
}

const workloads = chosen('workloads', WORKLOADS);
const contenders = chosen('contenders', CONTENDERS);
const orms = chosen('orms', ORMS) as Orm[];

const narrowed = (entrants: Entrants): Entrants =>
  Object.fromEntries(
    Object.entries(entrants)
      .filter(([workload]) => workloads.includes(workload))
      .map(([workload, names]) => [
        workload,
        names.filter((name) => contenders.includes(name) || name.startsWith('orms/')),
      ]),
  );

/** Also prints it, under the part's title. */
function scheduleOf(part: keyof typeof SCHEDULES, title: string): Schedule {
  const usual = SCHEDULES[part];
  const heats = amount('heats', usual.heats);
  const rounds = amount('rounds', usual.rounds);
  const seconds = amount('seconds', usual.seconds);
  const warmUp = amount('warm-up', usual.warmUp);
  console.log(`${title}: ${heats} × ${rounds} rounds of ${seconds} s, after ${warmUp} s of warm-up\n`);
  return { heats, rounds, seconds, warmUp };
}

const PARTS: Record<string, (url: string) => Promise<string>> = {
  async loopback(url) {
    const schedule = scheduleOf('loopback', `${POOL_SIZE} at a time, on loopback`);
    const entrants = narrowed(LOOPBACK);
    const rates = await measureThroughput({
      url,
      directUrl: url,
      entrants,
      concurrency: POOL_SIZE,
      ...schedule,
    });
    if (values.chart) await writeFile(new URL('../../docs/performance.svg', import.meta.url), chartOf(rates));
    return `${rateTable(rates)}\n\n${ratioTable(rates)}`;
  },
  async relay(directUrl) {
    const schedule = scheduleOf('relay', '1 at a time, through a relay that adds 1 ms');
    const relay = await startRelay(directUrl, { delay: 1, record: false });
    try {
      const entrants = narrowed(RELAYED);
      const rates = await measureThroughput({
        url: relay.url,
        directUrl,
        entrants,
        concurrency: 1,
        ...schedule,
      });
      return `${rateTable(rates)}\n\n${ratioTable(rates)}`;
    } finally {
      await relay.close();
    }
  },
  async http(url) {
    const schedule = scheduleOf('http', 'Requests');
    const express = await measureHttp(url, 'express', schedule);
    return httpTable({ Express: express, Fastify: await measureHttp(url, 'fastify', schedule) });
  },
  async orms(url) {
    const schedule = scheduleOf('orms', `The ORMs, ${POOL_SIZE} at a time, on loopback`);
    const rates: Throughput = {};
    // One ORM at a time: each pair is compared only with itself.
    for (const orm of orms) {
      const entrants = narrowed(entrantsOn(orm));
      await measureThroughput({ url, directUrl: url, entrants, concurrency: POOL_SIZE, ...schedule }, rates);
    }
    return ormTable(rates, orms);
  },
  async scaling(url) {
    await queryOnce(url, WORKLOADS.insert.create);
    const args = [url, String(amount('rounds', SCALING_ROUNDS)), values.rows];
    return scalingTable(await askChild<Growth[]>('scaling-worker.ts', args, ['--expose-gc']));
  },
  async jobs(url) {
    return jobsTable(await measureJobs({ url, rounds: amount('rounds', JOB_ROUNDS) }));
  },
  async heap(url) {
    await queryOnce(url, WORKLOADS.insert.create);
    const measure = (kind: string) => askChild<Heap>('heap-worker.ts', [url, kind], ['--expose-gc']);
    return heapTable({
      'On knex, one insert': await measure('knex'),
      'On pg with `prepare`, ever new text': await measure('prepare'),
    });
  },
};

const parts = chosen('parts', PARTS);
const server = await startPostgres({ settings: { synchronous_commit: 'off', max_connections: '200' } });

/** Runs one part on a database of its own. */
async function onDatabase(part: (url: string) => Promise<string>): Promise<string> {
  const database = await createDatabase(server);
  const { directUrl } = database;
  try {
    const [quoted] = await queryOnce<{ name: string }>(
      directUrl,
      'select quote_ident(current_database()) as name',
    );
    await queryOnce(directUrl, `alter database ${quoted?.name} set synchronous_commit = off`);
    return await part(directUrl);
  } finally {
    await database.drop();
  }
}

try {
  const [row] = await queryOnce<{ server_version: string }>(server.directUrl, 'show server_version');
  console.log(
    `Node ${process.version}, PostgreSQL ${row?.server_version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
  );
  for (const [name, part] of Object.entries(PARTS)) {
    if (!parts.includes(name)) continue;
    const started = performance.now();
    console.log(await onDatabase(part));
    console.log(`\n(${name} took ${Math.round((performance.now() - started) / 1000)} s)\n`);
  }
} finally {
  await server.stop();
}
