import type { Executor } from '../databases.js';
import { snapshot } from '../json.js';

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
}

export const METHODS = {
  send: { data: 1, options: 2, request: true },
  sendAfter: { data: 1, options: 2 },
  sendThrottled: { data: 1, options: 2 },
  sendDebounced: { data: 1, options: 2, several: true },
  insert: { jobs: 1, options: 2 },
  flow: { jobs: 0, options: 1 },
  publish: { data: 1, options: 2, several: true },
  update: { data: 1, options: 2, request: true },
  upsert: { data: 1, options: 2, request: true, several: true },
  cancel: { options: 2 },
  resume: { options: 2 },
  retry: { options: 2 },
  deleteJob: { options: 2 },
  complete: { options: 3 },
  fail: { options: 3 },
} satisfies Record<string, Signature>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The arguments in positional form, with payloads as they are now: pg-boss reads them only later. */
export function fixArguments(caller: string, signature: Signature, given: readonly unknown[]): unknown[] {
  const [first] = given;
  const isRequest = signature.request && given.length === 1 && isObject(first);
  const args = isRequest ? [first.name, first.data, first.options] : [...given];
  const { data, jobs, options } = signature;

  if (data !== undefined) args[data] = snapshot(caller, 'payload', args[data]);
  const list = jobs === undefined ? undefined : args[jobs];
  if (jobs !== undefined && Array.isArray(list)) {
    args[jobs] = list.map((job: unknown) =>
      isObject(job) ? { ...job, data: snapshot(caller, 'payload', job.data) } : job,
    );
  }

  const own = args[options] ?? {};
  if (!isObject(own)) throw new TypeError(`${caller}: options must be an object, got ${typeof own}.`);
  if (own.db !== undefined) {
    throw new TypeError(`${caller}: option "db" would leave the transaction. Pass it to pg-boss itself.`);
  }
  args[options] = { ...own };
  return args;
}

export function withExecutor({ options }: Signature, args: readonly unknown[], db: Executor): unknown[] {
  return args.with(options, { ...(args[options] as object), db });
}
