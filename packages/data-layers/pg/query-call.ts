import {
  isSubmittable,
  type PgStatement,
  type QueryCallback,
  type QueryConfig,
  statementOf,
} from '#drivers/postgresql';

export type Run = (statement: PgStatement) => Promise<unknown>;

/** Calls back in the caller's asynchronous context, and outside the promise, so that a throw is not swallowed. */
function settleCallback<T>(promise: Promise<T>, callback: (error: unknown, value?: T) => void): void {
  promise.then(
    (value) => process.nextTick(callback, null, value),
    (error: unknown) => process.nextTick(callback, error),
  );
}

async function withCallersStack(promise: Promise<unknown>): Promise<unknown> {
  try {
    return await promise;
  } catch (error) {
    // As pg does: the stack that it has leads to a socket, not to the query.
    if (error instanceof Error) Error.captureStackTrace(error);
    throw error;
  }
}

function configOf(first: string | QueryConfig, values: unknown): QueryConfig {
  const given: unknown = values && typeof values !== 'function' ? values : (first as QueryConfig).values;
  const copy = (Array.isArray(given) ? [...given] : given) as QueryConfig['values'];
  if (typeof first === 'string') return { text: first, values: copy };
  // Template tags give objects whose text is a getter on their prototype.
  const { text, name } = first;
  return name === undefined ? { ...first, text, values: copy } : { ...first, text, name, values: copy };
}

/** Answers a call of `client.query`, in any of its forms, by way of `run`. A `third` of `false` asks for a promise. */
export function answerQuery(run: Run, first: unknown, second: unknown, third: unknown): unknown {
  if (first === null || first === undefined)
    throw new TypeError('Client was passed a null or undefined query');
  const given = third ?? (typeof second === 'function' ? second : (first as QueryConfig).callback);
  if (given && typeof given !== 'function') throw new TypeError('callback is not a function');
  const callback = given as QueryCallback | undefined;

  if (isSubmittable(first)) {
    if (callback) first.callback ??= callback;
    const statement = statementOf(first);
    run(statement).catch((error: unknown) => {
      if (!statement.submitted) process.nextTick(() => first.handleError(error));
    });
    return first;
  }
  const result = run(statementOf(configOf(first as string | QueryConfig, second)));
  return callback ? settleCallback(result, callback) : withCallersStack(result);
}
