const FRAMES = 30;

/** The program's frames come after ours and the host's, where the usual ten would cut them off. */
export function withLongStack<T>(capture: () => T): T {
  const limit = Error.stackTraceLimit;
  // `Reflect.set` does not throw on what is frozen.
  if (limit > 0) Reflect.set(Error, 'stackTraceLimit', Math.max(limit, FRAMES));
  try {
    return capture();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/**
 * Adds the callers that await the running code to the stack of an error that was made where there are none, as on a
 * socket or timer. V8 finds them only now, so work that succeeds pays nothing.
 */
export function addCallers<E>(error: E): E {
  if (!(error instanceof Error) || typeof error.stack !== 'string') return error;
  const here: { stack?: unknown } = {};
  withLongStack(() => Error.captureStackTrace(here, addCallers));
  if (typeof here.stack !== 'string') return error;
  const known = new Set(error.stack.split('\n'));
  const frames = here.stack.split('\n').filter((frame, index) => index > 0 && !known.has(frame));
  Reflect.set(error, 'stack', [error.stack, ...frames].join('\n'));
  return error;
}
