import pg from 'pg';

/** At most one for each URL, so that a look at `pg_stat_activity` finds no idle observer. */
const kept = new Map<string, pg.Client>();

/**
 * Like `queryOnce`, on a session in its initial state that nothing else is using. The connection is kept for the
 * next call, as a new backend costs far more than a test's statements.
 */
export async function observe<Row extends pg.QueryResultRow = pg.QueryResultRow>(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = (await takeKept(url)) ?? (await connect(url));
  try {
    const results = [await client.query<Row>(text, values)].flat();
    return results.at(-1)?.rows ?? [];
  } finally {
    // DISCARD ALL fails in a transaction that was left open, which the end of the connection then undoes.
    if ((await succeeds(client, 'discard all')) && !kept.has(url)) kept.set(url, client);
    else await client.end();
  }
}

/** A test may have ended its backend, or crashed the server, since it was last used. */
async function takeKept(url: string): Promise<pg.Client | undefined> {
  const client = kept.get(url);
  kept.delete(url);
  if (!client || (await succeeds(client, ''))) return client;
  await client.end();
  return undefined;
}

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url });
  // A lost connection also rejects the call under way, which is where it is reported.
  client.on('error', () => {});
  await client.connect();
  return client;
}

const succeeds = (client: pg.Client, text: string) =>
  client.query(text).then(
    () => true,
    () => false,
  );
