import { isServerError, type ServerError } from './pg-insides.js';

/** What became of one statement that was handed to pg. */
export interface Answer {
  /**
   * - `done`: it ran. With `ok` false, the client could not read its rows.
   * - `unsent`: the client refused it. The controls in front of it ran.
   * - `ahead`, `statement`: the server reported `serverError` for a control in front of it, or for itself.
   * - `skipped`: an earlier statement of its pipeline failed.
   * - `silence`: the client gave up, or the connection broke.
   */
  readonly end: 'done' | 'unsent' | 'ahead' | 'statement' | 'skipped' | 'silence';
  /** Whether `value` is the statement's result, or an error. */
  readonly ok: boolean;
  readonly value: unknown;
  readonly serverError?: ServerError | undefined;
  /**
   * With an error in the statement, where replies can be counted. The simple protocol reports the last statement
   * of a text complete only after it has committed. The extended one commits later, so there the count is 0.
   */
  readonly progress?: { readonly committed: number; readonly results: unknown };
  /** After `silence`, the pipeline may still be under way: whether its controls have run by now. */
  readonly passedAhead?: () => boolean;
  /** The tag of transaction control that the server has run as part of a text with a backslash. */
  readonly hiddenControl?: string;
}

/** The answer to a query that pg ran by itself. */
export function plainAnswer(error: unknown, result?: unknown): Answer {
  if (!error) return { end: 'done', ok: true, value: result };
  if (isServerError(error)) return { end: 'statement', ok: false, value: error, serverError: error };
  return { end: 'silence', ok: false, value: error };
}
