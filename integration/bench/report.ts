import type { Heap } from './heap-worker.ts';
import { type Rates, ROUTES } from './http/measure.ts';
import type { JobFigures } from './jobs/measure.ts';
import { median, quantile } from './median.ts';
import { CONTENDERS, type Name, type Orm, ORMS } from './plan.ts';
import type { Growth } from './scaling-worker.ts';
import type { Throughput } from './throughput.ts';
import { type Workload, WORKLOADS } from './workloads.ts';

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

type Rounds = readonly number[] | undefined;

const rate = (rounds: Rounds): string => whole(rounds && median(rounds));

/**
 * The median of the rounds' ratios, and their quartiles. The machine's speed drifts less between neighbours than over
 * a run.
 */
function ratio(top: Rounds, bottom: Rounds): string {
  if (!top || !bottom) return '';
  const ratios = top.map((value, round) => value / (bottom[round] ?? NaN));
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${middle} (${low}–${high})`;
}

const PAIRS: readonly (readonly [label: string, ours: Name, theirs: Name])[] = [
  ['on knex / knex', 'ours-knex', 'knex'],
  ['on knex / cls-hooked', 'ours-knex', 'cls-hooked'],
  ['on knex / @nestjs-cls/transactional', 'ours-knex', 'nestjs-cls'],
  ['on knex / typeorm-transactional', 'ours-knex', 'typeorm'],
  ['on pg / hand-written pg', 'ours-pg', 'pg'],
  ['on pg / hand-written pg with `pipeline`', 'ours-pg', 'pg+pipeline'],
  ['on pg with `prepare` / postgres.js', 'ours-pg+prepare', 'postgres-js'],
];

const workloadsOf = (rates: Throughput): Workload[] => Object.keys(rates) as Workload[];
const titleOf = (workload: Workload): string => WORKLOADS[workload].title;

export function ratioTable(rates: Throughput): string {
  const rows = workloadsOf(rates).flatMap((workload) =>
    PAIRS.map(([label, ours, theirs]) => [
      `${titleOf(workload)}: ${label}`,
      ratio(rates[workload]?.[ours], rates[workload]?.[theirs]),
    ]),
  );
  return table(
    ['Throughput', 'Ratio (quartiles)'],
    rows.filter(([, figure]) => figure),
  );
}

export function rateTable(rates: Throughput): string {
  const workloads = workloadsOf(rates);
  const rows = Object.entries(CONTENDERS).map(([name, label]) => [
    label,
    ...workloads.map((workload) => rate(rates[workload]?.[name as Name])),
  ]);
  return table(
    ['Per second', ...workloads.map(titleOf)],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

export function ormTable(rates: Throughput, orms: readonly Orm[]): string {
  const rows = orms.flatMap((orm) =>
    workloadsOf(rates).map((workload) => {
      const [ours, own] = [rates[workload]?.[`orms/${orm}+attached`], rates[workload]?.[`orms/${orm}`]];
      return [`${ORMS[orm]}: ${titleOf(workload)}`, rate(ours), rate(own), ratio(ours, own)];
    }),
  );
  return table(['Per second', 'Attached', 'Not attached', 'Ratio (quartiles)'], rows);
}

export function heapTable(kinds: Record<string, Heap>): string {
  const shown = ({ megabytes }: Heap) => megabytes.filter((_, index) => index % 3 === 0);
  const [steps = []] = Object.values(kinds).map(shown);
  return table(
    ['MiB after transactions', ...steps.map(({ transactions }) => whole(transactions)), 'Most prepared'],
    Object.entries(kinds).map(([kind, heap]) => [
      kind,
      ...shown(heap).map(({ used }) => used.toFixed(1)),
      whole(heap.prepared),
    ]),
  );
}

export function scalingTable(growth: readonly Growth[]): string {
  const rows = growth.map(({ what, sizes, milliseconds: [small = NaN, large = NaN] }) => [
    `${sizes.map(whole).join(' and ')} ${what}`,
    `${small.toFixed(1)} and ${large.toFixed(1)}`,
    (large / small).toFixed(1),
  ]);
  return table(['Work', 'Milliseconds', 'Factor (10 is linear)'], rows);
}

export function httpTable(frameworks: Record<string, Rates>): string {
  const rows = ROUTES.flatMap((route) =>
    Object.entries(frameworks).map(([name, { aftercommit, knex }]) => [
      `${name}: ${titleOf(route)}`,
      rate(aftercommit[route]),
      rate(knex[route]),
      ratio(aftercommit[route], knex[route]),
    ]),
  );
  return table(['Requests per second', 'aftercommit', '`knex.transaction`', 'Ratio (quartiles)'], rows);
}

export function jobsTable({ latency, drainRate, backlog }: JobFigures): string {
  return table(
    ['Jobs', 'Outbox', 'pg-boss alone', 'Ratio'],
    [
      [
        'Commit to handler, ms',
        latency.outbox.toFixed(1),
        latency.pgBoss.toFixed(1),
        (latency.outbox / latency.pgBoss).toFixed(3),
      ],
      [
        `A backlog of ${whole(backlog)}, jobs per second`,
        whole(drainRate.outbox),
        whole(drainRate.pgBoss),
        (drainRate.outbox / drainRate.pgBoss).toFixed(2),
      ],
    ],
  );
}
