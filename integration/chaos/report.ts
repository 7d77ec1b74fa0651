import type { Call, Ledger } from './ledger.ts';

type Counts = Record<string, number>;

export interface Report {
  readonly options: Readonly<Record<'trees' | 'concurrency' | 'seed' | 'faults', number>>;
  readonly version: string;
  readonly network: Record<string, Counts>;
  readonly server: Counts;
  readonly calls: Counts;
  readonly writes: Counts;
  readonly violations: Record<string, string[]>;
}

const EXAMPLES = 3;

function describe({ ending, serverStayedUp, plain }: Call): string {
  if (ending !== 'unknown') return ending;
  if (!serverStayedUp) return 'unknown, around a restart or crash';
  return plain ? 'unknown, plain writes' : 'unknown, skipTransaction or no plain write';
}

export function summarize(
  { calls, entries }: Ledger,
  marks: ReadonlySet<number>,
): Pick<Report, 'calls' | 'writes'> {
  const endings = [...Map.groupBy(calls, describe)].map(([name, group]) => [name, group.length] as const);
  return {
    calls: { all: calls.length, ...Object.fromEntries(endings.sort(([a], [b]) => a.localeCompare(b))) },
    writes: {
      all: entries.length,
      'in the database': marks.size,
      afterCommit: entries.filter((entry) => entry.afterCommit > 0).length,
      afterRollback: entries.filter((entry) => entry.afterRollback > 0).length,
      'neither callback': entries.filter((entry) => entry.afterCommit + entry.afterRollback === 0).length,
    },
  };
}

export const passed = ({ violations }: Report): boolean => Object.values(violations).flat().length === 0;

function mapValues<T>(record: Record<string, T>, count: (value: T) => number): Counts {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, count(value)]));
}

function section(title: string, counts: Counts): string[] {
  return [
    '',
    title,
    ...Object.entries(counts).map(([name, count]) => `${String(count).padStart(8)}  ${name}`),
  ];
}

export function format(report: Report): string {
  const { options, violations } = report;
  const total = (counts: Counts): number => Object.values(counts).reduce((sum, count) => sum + count, 0);
  const network = mapValues(report.network, total);
  return [
    `${options.trees} trees, ${options.concurrency} at a time, seed ${options.seed}, faults at ${options.faults}%, PostgreSQL ${report.version}`,
    ...section('Network faults, by statement', { all: total(network), ...network }),
    ...section('Server faults', report.server),
    ...section('Calls that opened a transaction', report.calls),
    ...section('Writes', report.writes),
    ...section(
      'Violations',
      mapValues(violations, (found) => found.length),
    ),
    '',
    ...Object.entries(violations).flatMap(([rule, found]) =>
      found.slice(0, EXAMPLES).map((example) => `${rule}: ${example}`),
    ),
    passed(report) ? 'Passed.' : 'Failed.',
  ].join('\n');
}
