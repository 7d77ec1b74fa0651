import pg from 'pg';

/** Runs one statement on a connection of its own, and resolves its rows. */
export async function queryOnce<Row extends pg.QueryResultRow = pg.QueryResultRow>(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client({ connectionString: url });
  // A lost connection also rejects the call under way, which is where it is reported.
  client.on('error', () => {});
  await client.connect();
  try {
    const results = [await client.query<Row>(text, values)].flat();
    return results.at(-1)?.rows ?? [];
  } finally {
    await client.end();
  }
}

export function withDatabase(url: string, database: string): string {
  const changed = new URL(url);
  changed.pathname = `/${database}`;
  return changed.href;
}
