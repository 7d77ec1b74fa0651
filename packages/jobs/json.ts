import { summarize } from '#seam';

/** The JSON text of `value` as it is now; `undefined` for `undefined`. Throws a `TypeError` if it has none. */
export function toJson(caller: string, role: string, value: unknown): string | undefined {
  const refusal = (reason: string): string =>
    `${caller}: nothing was enqueued, because the ${role} cannot be stored as JSON: ${reason}.`;
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (cause) {
    throw new TypeError(refusal(summarize(cause)), { cause });
  }
  if (text === undefined && value !== undefined) throw new TypeError(refusal(`it is a ${typeof value}`));
  return text;
}

export const fromJson = (text: string | undefined): unknown =>
  text === undefined ? undefined : JSON.parse(text);

/** A copy that later changes to `value` do not reach. */
export const snapshot = (caller: string, role: string, value: unknown): unknown =>
  fromJson(toJson(caller, role, value));
