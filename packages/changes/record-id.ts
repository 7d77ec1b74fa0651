import { types } from 'node:util';

function textOf(part: unknown): string | undefined {
  if (typeof part === 'string' || typeof part === 'bigint') return String(part);
  if (typeof part === 'number') return Number.isNaN(part) ? undefined : String(part);
  if (types.isDate(part)) return Number.isNaN(part.getTime()) ? undefined : part.toISOString();
  return types.isUint8Array(part) ? Buffer.from(part).toString('hex') : undefined;
}

export const AN_ID = 'a string, number, bigint, Date or Buffer, or an array of those';

/** Equal for equal ids, and `undefined` for what is no id. pg returns as text the bigint that it took as a number. */
export function keyOf(id: unknown): string | undefined {
  const parts = (Array.isArray(id) ? id : [id]).map(textOf);
  return parts.length === 0 || parts.includes(undefined) ? undefined : JSON.stringify(parts);
}
