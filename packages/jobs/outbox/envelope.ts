import { fromJson } from '../json.js';

const VERSION = 1;

/**
 * What is stored for a job. Every version keeps `v`, `id` and `task` as they are here. The id is inside because
 * pg-boss gives a replayed job a new one. The values are JSON text, because jsonb refuses some strings.
 */
export interface Envelope {
  readonly v: typeof VERSION;
  readonly id: string;
  readonly task: string;
  readonly payload?: string | undefined;
  readonly context?: string | undefined;
}

export const wrap = (fields: Omit<Envelope, 'v'>): Envelope => ({ v: VERSION, ...fields });

const fieldsOf = (data: unknown): Partial<Record<keyof Envelope, unknown>> =>
  typeof data === 'object' && data !== null ? data : {};

export function idOf(data: unknown): string | undefined {
  const { id } = fieldsOf(data);
  return typeof id === 'string' ? id : undefined;
}

/** Throws for a job that this version cannot read. */
export function unwrap(data: unknown): { payload: unknown; context: unknown } {
  const { v } = fieldsOf(data);
  if (v !== VERSION) {
    throw new Error(
      `The job is stored in format ${JSON.stringify(v)}, and this version of aftercommit reads format ` +
        `${VERSION}. It is kept for a retry, and in the end as a dead letter. Upgrade this process.`,
    );
  }
  const { payload, context } = data as Envelope;
  return { payload: fromJson(payload), context: fromJson(context) };
}
