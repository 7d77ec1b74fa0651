import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import pg from 'pg';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { startRelay, type RelayOptions } from '../../support/relay.ts';
import { MessageReader } from '../../support/relay/protocol.ts';

const { directUrl, query } = await testDatabase();
await query('create table marks (n int)');
beforeEach(() => query('delete from marks'));

const marks = async () => (await query('select n from marks')).map(({ n }) => n);

async function relayedClient(options?: RelayOptions) {
  const relay = await startRelay(directUrl, options);
  onTestFinished(() => relay.close());
  const client = new pg.Client(relay.url).on('error', () => {});
  await client.connect();
  const { pid } = (await client.query('select pg_backend_pid() as pid')).rows[0];
  const session = async () => (await query('select state from pg_stat_activity where pid = $1', [pid]))[0];
  relay.reset();
  return { relay, client, session };
}

async function aboutToCommit(options?: RelayOptions) {
  const parts = await relayedClient(options);
  await parts.client.query('begin; insert into marks values (1)');
  return parts;
}

describe('counting', () => {
  it('sees one round trip and one statement per query, of any protocol or size', async () => {
    const { relay, client } = await relayedClient();
    const named = { name: 'one', text: "select 'é'" };
    const large = 'x'.repeat(3_000_000);
    await client.query('select 1');
    expect((await client.query('select $1::text as t', [large])).rows[0].t).toHaveLength(large.length);
    await client.query(named);
    await client.query(named);
    await expect(client.query('selec $1', [large])).rejects.toMatchObject({ code: '42601' });
    expect(relay.statements).toEqual([
      'select 1',
      'select $1::text as t',
      named.text,
      named.text,
      'selec $1',
    ]);
    expect(relay.roundTrips).toBe(5);
  });

  it('leaves out logging in and out', async () => {
    const { relay } = await relayedClient();
    const client = new pg.Client(relay.url);
    await client.connect();
    await client.end();
    expect(relay).toMatchObject({ connections: 1, roundTrips: 0, statements: [] });
  });

  it('finds the messages however the bytes are split', () => {
    const messages = [Buffer.from('Q\0\0\0\x06a\0'), Buffer.from('S\0\0\0\x04')];
    const reader = new MessageReader();
    const read = Array.from(Buffer.concat(messages)).flatMap((byte) => {
      reader.push(Buffer.of(byte));
      return [reader.next()].filter(Boolean);
    });
    expect(read).toEqual(messages);
  });
});

describe.each(['cut', 'half-close'] as const)('%s', (action) => {
  it.each([
    ['before', []],
    ['during', [1]],
    ['after', [1]],
  ] as const)('%s COMMIT fails the call, ends the session and leaves %j', async (when, rows) => {
    const { relay, client, session } = await aboutToCommit();
    const fault = relay.arm('COMMIT', { when, action });
    await expect(client.query('commit')).rejects.toThrow(action === 'cut' ? 'ECONNRESET' : 'terminated');
    expect(await fault.struck).toBe('commit');
    await expect.poll(session).toBeUndefined();
    expect(await marks()).toEqual(rows);
  });

  it('can leave the server waiting in the transaction', async () => {
    const { relay, client, session } = await aboutToCommit();
    relay.arm(/^commit/, { when: 'before', action, keepServer: true });
    await expect(client.query('commit')).rejects.toThrow();
    expect(await session()).toEqual({ state: 'idle in transaction' });
    relay.cutAll();
    await expect.poll(session).toBeUndefined();
  });
});

describe('a fault', () => {
  it.each([
    ['before', []],
    ['after', [1]],
  ] as const)('that stalls %s a statement holds it until resumed', async (when, rows) => {
    const { relay, client } = await relayedClient();
    const fault = relay.arm('insert', { when, action: 'stall' });
    let answered = false;
    const insert = client.query('insert into marks values ($1)', [1]).then(() => (answered = true));
    await fault.struck;
    expect(await marks()).toEqual(rows);
    expect(answered).toBe(false);
    fault.resume();
    await insert;
    expect(await marks()).toEqual([1]);
  });

  it('during a statement strikes while the server is still at it', async () => {
    const { relay, client, session } = await relayedClient();
    const blocker = await relayedClient();
    await blocker.client.query('select pg_advisory_lock(1)');
    relay.arm('advisory', { when: 'during', action: 'cut' });
    await expect(client.query('select pg_advisory_lock(1)')).rejects.toThrow();
    await expect.poll(session).toEqual({ state: 'active' });
  });

  it('can be chosen statement by statement', async () => {
    const { client } = await aboutToCommit({
      intercept: (text) => (text === 'commit' ? { when: 'after', action: 'cut' } : undefined),
    });
    await expect(client.query('commit')).rejects.toThrow();
    expect(await marks()).toEqual([1]);
  });

  it('that is disarmed never strikes', async () => {
    const { relay, client } = await aboutToCommit();
    relay.arm('commit', { when: 'before', action: 'cut' }).disarm();
    await client.query('commit');
    expect(await marks()).toEqual([1]);
  });
});

it('passes a CancelRequest on', async () => {
  const { relay, client, session } = await relayedClient();
  const sleeping = client.query('select pg_sleep(50)').catch((error) => error.code);
  await expect.poll(session).toEqual({ state: 'active' });

  const { processID, secretKey } = client as unknown as Record<string, number>;
  const request = Buffer.alloc(16);
  [16, 80877102, processID, secretKey].forEach((word, index) => request.writeInt32BE(word, 4 * index));
  const socket = connectSocket(Number(new URL(relay.url).port), '127.0.0.1').resume();
  socket.write(request);
  await once(socket, 'close');

  expect(await sleeping).toBe('57014');
  expect(relay.cancelRequests).toBe(1);
});

it('refuses new connections on request, and keeps the old', async () => {
  const { relay, client } = await relayedClient();
  relay.refusing = true;
  await expect(new pg.Client(relay.url).connect()).rejects.toThrow();
  expect((await client.query('select 1')).rowCount).toBe(1);
});

it.each([1, 20])('never delays by less than %d ms when asked for that', async (delay) => {
  const { client } = await relayedClient({ delay });
  for (let round = 0; round < 10; round++) {
    const start = performance.now();
    await client.query('select 1');
    expect(performance.now() - start).toBeGreaterThanOrEqual(delay);
  }
});
