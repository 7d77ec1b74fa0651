import type { GraphQLType } from 'graphql';
import { is } from './kinds.js';

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/**
 * Throws if the executor would report an error for this value of `field`, which it does only after the commit.
 * Resolves the value, with the items of its lists settled: their work belongs to the transaction.
 */
export async function checkResult(field: string, type: GraphQLType, given: unknown): Promise<unknown> {
  const value: unknown = await given;
  if (value instanceof Error) throw value;
  if (value === null || value === undefined) {
    if (is('GraphQLNonNull', type))
      throw new TypeError(`Cannot return null for non-nullable field ${field}.`);
    return value;
  }
  if (is('GraphQLNonNull', type)) return checkResult(field, type.ofType, value);
  if (is('GraphQLList', type)) {
    const items =
      typeof value === 'object' && Symbol.asyncIterator in value
        ? await drain(value as AsyncIterable<unknown>)
        : value;
    if (!isIterable(items)) throw new TypeError(`Field ${field} is a list, and its resolver returned none.`);
    return Promise.all(Array.from(items, (item) => checkResult(field, type.ofType, item)));
  }
  if (is('GraphQLScalarType', type) || is('GraphQLEnumType', type)) {
    const serialized: unknown = type.serialize(value);
    if (serialized === null || serialized === undefined) {
      throw new TypeError(`The value of field ${field} is not a valid ${type.name}.`);
    }
  }
  return value;
}

/** The body of a generator would otherwise run after the commit. */
async function drain(source: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of source) items.push(item);
  return items;
}
