import type { Sent } from './clients.ts';

/** What the database and the outside world hold after a drive. */
export interface Traces {
  readonly rows: ReadonlySet<string>;
  /** How often each order's `afterCommit` ran. */
  readonly callbacks: ReadonlyMap<string, number>;
  readonly receipts: ReadonlySet<string>;
}

/** Each way in which a response, a row, a callback and a receipt disagree. */
export function audit(sent: readonly Sent[], { rows, callbacks, receipts }: Traces): string[] {
  return sent.flatMap(({ reference, expected, status }) => {
    const [row, calls, receipt] = [
      rows.has(reference),
      callbacks.get(reference) ?? 0,
      receipts.has(reference),
    ];
    // A client that has left cannot know, so either outcome is right as long as all agree on it.
    const committed = status === undefined ? row : status < 300;
    const agrees = row === committed && calls === Number(committed) && receipt === committed;
    if (agrees && (status ?? expected) === expected) return [];
    return `${reference}: status ${status} (expected ${expected}), row ${row}, callbacks ${calls}, receipt ${receipt}`;
  });
}
