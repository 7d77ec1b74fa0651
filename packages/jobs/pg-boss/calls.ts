import { types } from 'node:util';
import type { Executor } from '../databases.js';
import { exactSnapshot, snapshot } from '../json.js';
import { isBefore, type Series } from './version.js';

/** Where a method of pg-boss has its arguments. */
export interface Signature {
  readonly options: number;
  readonly data?: number;
  /** An array of objects that each have `data`. */
  readonly jobs?: number;
  /** Whether it also takes one `{ name, data, options }`. */
  readonly request?: boolean;
  /** Whether it may take more than one statement. */
  readonly several?: boolean;
  /** Whether it resolves although one of its statements failed. */
  readonly hidesFailures?: boolean;
  /** The first version that has it, if a supported one does not. */
  readonly since?: string;
}

export const METHODS = {
  send: { data: 1, options: 2, request: true },
  sendAfter: { data: 1, options: 2 },
  sendThrottled: { data: 1, options: 2 },
  sendDebounced: { data: 1, options: 2, several: true },
  insert: { jobs: 1, options: 2 },
  flow: { jobs: 0, options: 1, since: '12.19' },
  publish: { data: 1, options: 2, several: true },
  update: { data: 1, options: 2, request: true, since: '12.25' },
  upsert: { data: 1, options: 2, request: true, several: true, since: '12.25' },
  cancel: { options: 2 },
  resume: { options: 2 },
  retry: { options: 2, since: '10.3.2' },
  deleteJob: { options: 2 },
  complete: { options: 3 },
  fail: { options: 3 },
} satisfies Record<string, Signature>;

export function signatureOf(method: keyof typeof METHODS, series: Series): Signature {
  // There each job names its own queue.
  if (method === 'insert' && series === '10') return { jobs: 0, options: 1 };
  if (method === 'publish') return { ...METHODS.publish, hidesFailures: isBefore(series, '12.40 or later') };
  return METHODS[method];
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** pg-boss sends a job's options as JSON, where `Infinity`, `NaN` or an invalid date would mean "the default". */
function checkValues(caller: string, options: Record<string, unknown>): void {
  const values = Object.entries(options).filter(
    ([key, value]) => key !== 'data' && (typeof value === 'number' || types.isDate(value)),
  );
  exactSnapshot(caller, 'options', Object.fromEntries(values));
}

/** A job of `insert` has its options beside its data, and one of `flow` under `options`. */
function fixJob(caller: string, job: unknown): unknown {
  if (!isObject(job)) return job;
  checkValues(caller, job);
  if (isObject(job.options)) checkValues(caller, job.options);
  return { ...job, data: snapshot(caller, 'payload', job.data) };
}

/** The arguments in positional form, with payloads as they are now: pg-boss reads them only later. */
export function fixArguments(caller: string, signature: Signature, given: readonly unknown[]): unknown[] {
  const [first] = given;
  const isRequest = signature.request && given.length === 1 && isObject(first);
  const args = isRequest ? [first.name, first.data, first.options] : [...given];
  const { data, jobs, options } = signature;

  if (data !== undefined) args[data] = snapshot(caller, 'payload', args[data]);
  const list = jobs === undefined ? undefined : args[jobs];
  if (jobs !== undefined && Array.isArray(list)) args[jobs] = list.map((job) => fixJob(caller, job));

  const own = args[options] ?? {};
  if (!isObject(own)) throw new TypeError(`${caller}: options must be an object, got ${typeof own}.`);
  if (own.db !== undefined) {
    throw new TypeError(`${caller}: option "db" would leave the transaction. Pass it to pg-boss itself.`);
  }
  checkValues(caller, own);
  args[options] = { ...own };
  return args;
}

/** Calls a method of pg-boss so that its statements go to `db`, and rejects if one of them fails. */
export async function invokeOn(
  db: Executor,
  { options, hidesFailures }: Signature,
  args: readonly unknown[],
  invoke: (args: unknown[]) => Promise<unknown>,
): Promise<unknown> {
  const invokeWith = (executor: Executor): Promise<unknown> =>
    invoke(args.with(options, { ...(args[options] as object), db: executor }));
  if (!hidesFailures) return invokeWith(db);

  const statements: Promise<unknown>[] = [];
  const result = await invokeWith({
    executeSql(text, values) {
      const statement = db.executeSql(text, values);
      statements.push(statement);
      return statement;
    },
  });
  await Promise.all(statements);
  return result;
}
