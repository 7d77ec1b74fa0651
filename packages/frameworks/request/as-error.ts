import { summarize } from '#seam';

/** A framework takes some thrown values, such as `undefined` or `'route'`, for no error at all. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  return new Error(`The request's transaction failed with: ${summarize(thrown)}`, { cause: thrown });
}
