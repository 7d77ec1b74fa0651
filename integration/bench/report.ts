import type { Workload } from './contender.ts';
import type { HttpFigures } from './http/measure.ts';
import type { JobFigures } from './jobs/measure.ts';
import { median, medianRatio } from './median.ts';
import type { Scaling } from './scaling-worker.ts';
import { CONTENDERS, type Name, type Orm, ORMS, type Throughput } from './throughput.ts';

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [line(head), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n');
}

const whole = (value: number | undefined): string =>
  value === undefined ? '' : Math.round(value).toLocaleString('en').replaceAll(',', ' ');

const RATIOS: readonly (readonly [
  label: string,
  workload: Workload,
  ours: Name,
  theirs: Name,
  target: number,
])[] = [
  ['One insert: on knex / `knex.transaction`', 'insert', 'ours-knex', 'knex', 1.5],
  ['Savepoint work: on knex / `knex.transaction`', 'savepoint', 'ours-knex', 'knex', 1.8],
  ['`skipTransaction` / a plain knex insert', 'single', 'ours-knex', 'knex', 0.9],
  ['One insert: on pg / hand-written pg', 'insert', 'ours-pg', 'pg', 1],
  ['Savepoint work: on pg / hand-written pg', 'savepoint', 'ours-pg', 'pg', 1],
  ['A query outside, knex: attached / not', 'outside', 'ours-knex', 'knex', 0.95],
  ['A query outside, pg: attached / not', 'outside', 'ours-pg', 'pg', 0.95],
];

export function ratioTable(loopback: Throughput, relayed: Throughput | undefined): string {
  const rows = RATIOS.map(([label, workload, ours, theirs, target]) => {
    const ratio = (rates: Throughput | undefined): string => {
      const [top, bottom] = [rates?.[workload][ours], rates?.[workload][theirs]];
      return top && bottom ? medianRatio(top, bottom).toFixed(2) : '';
    };
    return [label, target.toFixed(2), ratio(loopback), ratio(relayed)];
  });
  return table(['Throughput ratio', 'Target', '10 on loopback', '1 through 1 ms'], rows);
}

export function rateTable(rates: Throughput): string {
  const rows = (Object.keys(rates.insert) as (keyof typeof CONTENDERS)[]).map((name) => [
    CONTENDERS[name],
    ...[rates.insert, rates.savepoint, rates.single, rates.outside].map((each) =>
      whole(each[name] && median(each[name])),
    ),
  ]);
  return table(['Per second', 'One insert', 'Savepoint work', 'Insert, no BEGIN', 'Query outside'], rows);
}

/** The targets: at least 1.00 for the transactions, and 0.95 for the query outside. */
export function ormTable(rates: Throughput, orms: readonly Orm[]): string {
  const rows = orms.map((orm) => [
    ORMS[orm],
    ...[rates.insert, rates.savepoint, rates.outside].map((each) => {
      const [ours = [], own = []] = [each[`orms/${orm}+attached`], each[`orms/${orm}`]];
      return `${whole(median(ours))} / ${whole(median(own))} = ${medianRatio(ours, own).toFixed(2)}`;
    }),
  ]);
  return table(['Per second, attached / not', 'One insert', 'Savepoint work', 'Query outside'], rows);
}

export function scalingTables({ heap, growth }: Scaling): string {
  const heapRows = heap.filter((_, index) => index % 3 === 0);
  const growthRows = growth.map(({ what, sizes, milliseconds: [small = NaN, large = NaN] }) => [
    `${sizes.map(whole).join(' and ')} ${what}`,
    `${small.toFixed(1)} and ${large.toFixed(1)}`,
    (large / small).toFixed(1),
  ]);
  return [
    table(
      ['After transactions', ...heapRows.map(({ transactions }) => whole(transactions))],
      [['Heap in use, MiB', ...heapRows.map(({ megabytes }) => megabytes.toFixed(1))]],
    ),
    table(['Work', 'Milliseconds', 'Factor (10 is linear)'], growthRows),
  ]
    .slice(heap.length > 0 ? 0 : 1)
    .join('\n\n');
}

export function httpTable(routes: Record<string, HttpFigures>): string {
  const rows = Object.entries(routes).flatMap(([route, { express, fastify }]) =>
    Object.entries({ Express: express, Fastify: fastify }).map(([name, { aftercommit, knex }]) => [
      `${name}, ${route}`,
      whole(median(aftercommit)),
      whole(median(knex)),
      medianRatio(aftercommit, knex).toFixed(2),
    ]),
  );
  return table(['Requests per second', 'aftercommit', '`knex.transaction`', 'Ratio (target 1.20)'], rows);
}

export function jobsTable({ latency, drainRate, backlog }: JobFigures): string {
  return table(
    ['Jobs', 'Outbox', 'pg-boss alone', 'Ratio', 'Target'],
    [
      [
        'Commit to handler, ms',
        latency.outbox.toFixed(1),
        latency.pgBoss.toFixed(1),
        (latency.outbox / latency.pgBoss).toFixed(3),
        'under 0.05',
      ],
      [
        `A backlog of ${whole(backlog)}, jobs per second`,
        whole(drainRate.outbox),
        whole(drainRate.pgBoss),
        (drainRate.outbox / drainRate.pgBoss).toFixed(2),
        'at least 1',
      ],
    ],
  );
}
