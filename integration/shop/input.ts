import type { NewOrder } from './schema.ts';

/** A request that the shop turns down. Both frameworks answer with its `statusCode`. */
export class Refusal extends Error {
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

export function parseName(field: string, value: unknown): string {
  if (typeof value === 'string' && /^[\w-]{1,64}$/.test(value)) return value;
  throw new Refusal(400, `"${field}" must be 1 to 64 letters, digits or hyphens.`);
}

export function parseOrder(body: unknown): NewOrder {
  const { reference, sku, quantity } = (body ?? {}) as Record<string, unknown>;
  if (typeof quantity !== 'number' || !Number.isInteger(quantity) || quantity < 1 || quantity > 10_000) {
    throw new Refusal(400, '"quantity" must be a whole number from 1 to 10000.');
  }
  return { reference: parseName('reference', reference), sku: parseName('sku', sku), quantity };
}

/** What a client may learn of an error. The cause of a 500 stays in the log. */
export function describeError(error: unknown, log: (line: string) => void) {
  const { statusCode = 500, message } = error as { statusCode?: number; message: string };
  if (statusCode < 500) return { statusCode, error: message };
  log(`error: ${message}`);
  return { statusCode, error: 'Something went wrong.' };
}
