import { type Rule, type Rules, rules } from '#seam';
import type { TaskOptions } from './api.js';

const DAY = 86_400_000;

const hasMethods = (value: unknown, methods: readonly string[]): boolean =>
  typeof value === 'object' &&
  value !== null &&
  methods.every((method) => typeof Reflect.get(value, method) === 'function');

const between = (least: number, most: number, what: string): Rule => ({
  expected: `${what} from ${least} to ${most}`,
  test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
});

export const OUTBOX_RULES = {
  boss: {
    expected: 'a PgBoss of version 12.40 or later',
    test: (value: unknown) => hasMethods(value, ['insert', 'fetch', 'findJobs', 'redrive', 'getDb']),
  },
  database: rules.database,
  context: {
    expected: 'an object with the functions capture and restore',
    test: (value: unknown) => hasMethods(value, ['capture', 'restore']),
  },
  pollInterval: rules.duration,
  notify: rules.boolean,
  onError: rules.callable,
} satisfies Rules;

export const TASK_RULES: Rules = {
  attempts: between(1, 1_000_000_000, 'a whole number'),
  backoff: between(0, 7 * DAY, 'whole milliseconds'),
  maxBackoff: between(0, 7 * DAY, 'whole milliseconds'),
  timeout: between(1, 7 * DAY, 'whole milliseconds'),
  concurrency: rules.count,
};

export const FILTER_RULES: Rules = { task: rules.string, id: rules.string };
export const LIST_RULES: Rules = { ...FILTER_RULES, limit: between(1, 100_000, 'a whole number') };

export type TaskSettings = { readonly [Key in keyof TaskOptions]-?: number };

const DEFAULTS: TaskSettings = {
  attempts: 15,
  backoff: 1000,
  maxBackoff: 3_600_000,
  timeout: 60_000,
  concurrency: 10,
};

export function settingsOf(options: TaskOptions = {}, defaults = DEFAULTS): TaskSettings {
  return {
    attempts: options.attempts ?? defaults.attempts,
    backoff: options.backoff ?? defaults.backoff,
    maxBackoff: options.maxBackoff ?? Math.max(defaults.maxBackoff, options.backoff ?? 0),
    timeout: options.timeout ?? defaults.timeout,
    concurrency: options.concurrency ?? defaults.concurrency,
  };
}
