// tRPC and GraphQL report a failure inside a successful response, so their unit of work is smaller than the request.
import { checkOptions } from '#seam';
import { transaction } from 'aftercommit';
import { choose } from '../request/choose.js';
import { withTenant } from '../request/tenant.js';
import { OPERATION_RULES, type OperationOptions } from './options.js';

/** One call of a procedure or a root field. */
export interface Operation<Call, Result> {
  /** For the functions among the options. */
  readonly call: Call;
  readonly type: 'query' | 'mutation' | 'subscription';
  readonly defaultName: string;
  readonly signal?: AbortSignal | undefined;
  /** Runs it as the framework would. */
  readonly proceed: () => Result;
  /** Waits for the rest of its work, and throws if the framework will report it as failed. */
  readonly check: (result: Awaited<Result>) => Result;
}

/** Returns a copy of what is given, so that a later change to the caller's object changes nothing. */
export function checkOperationOptions<Call>(
  caller: string,
  options: OperationOptions<Call>,
): OperationOptions<Call> {
  checkOptions(caller, options, OPERATION_RULES);
  return { ...options };
}

/** Runs it in a transaction, or in a savepoint inside a request's. One that gets neither stays synchronous. */
export function runOperation<Call, Result>(
  { call, type, defaultName, signal, proceed, check }: Operation<Call, Result>,
  { database: given, when, settings, name = defaultName, ...options }: OperationOptions<Call>,
): Result | Promise<Awaited<Result>> {
  const wants = type === 'subscription' || !when ? () => type === 'mutation' : when;
  const { isWanted, database, tenant } = choose({ database: given, when: wants }, call);
  const inTransaction = (): Promise<Awaited<Result>> =>
    transaction(async (): Promise<Awaited<Result>> => await check(await proceed()), {
      ...options,
      database,
      name,
      settings: typeof settings === 'function' ? settings(call) : settings,
      // The calls of a batch share one signal, and Node 20 warns of its eleventh listener.
      signal: signal instanceof AbortSignal ? AbortSignal.any([signal]) : signal,
      // This overrides the database's default: the client must not hear that committed work has failed.
      callbackErrors: 'report',
    });
  const run: () => Result | Promise<Awaited<Result>> = isWanted ? inTransaction : proceed;
  return withTenant(tenant, run);
}
