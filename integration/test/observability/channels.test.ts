import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  CommitUnknownError,
  inTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { startRelay } from '../../support/relay.ts';

const { url, directUrl, query } = await testDatabase();
await query('create table notes (id int unique deferrable initially deferred)');
const pool = new pg.Pool({ connectionString: url });
const database = attachPg(pool, { default: true, onCallbackError: () => {} });
afterAll(() => pool.end());

const NAMES = ['begin', 'savepoint', 'commit', 'rollback', 'unknown', 'retry', 'callback'];
const boom = new Error('boom');

function listen() {
  const messages: any[] = [];
  const lines: string[] = [];
  for (const name of NAMES) {
    const listener = (message) => {
      messages.push(message);
      const { kind, transaction: tx } = message;
      lines.push(kind ?? `${name} ${tx.depth} ${tx.state}`);
    };
    subscribe(`aftercommit:${name}`, listener);
    onTestFinished(() => void unsubscribe(`aftercommit:${name}`, listener));
  }
  return { messages, lines };
}

test('a commit publishes begin, its callbacks and commit, in the order in which they happen', async () => {
  const { messages, lines } = listen();
  const tx = await transaction(
    async (own) => {
      await Promise.all([afterCompletion(() => {}), afterCommit(() => {}), beforeCommit(() => {})]);
      await inTransaction(() => pool.query('select 1'));
      return own;
    },
    { name: 'order' },
  );
  expect(lines).toEqual([
    'begin 0 open',
    'beforeCommit',
    'commit 0 committed',
    'afterCommit',
    'afterCompletion',
  ]);
  expect(messages.every((message) => message.transaction === tx)).toBe(true);
  expect(tx).toMatchObject({ name: 'order', database, stats: { statements: 1, roundTrips: 2 } });
});

test('savepoints publish their start and their rollback, with the error', async () => {
  const { messages, lines } = listen();
  const body = async () => {
    await transaction(() => pool.query('select 1'));
    await transaction(() => afterRollback(() => {}).then(() => Promise.reject(boom)));
  };
  await expect(transaction(body)).rejects.toBe(boom);
  expect(lines).toEqual([
    'begin 0 open',
    'savepoint 1 open',
    'savepoint 1 open',
    'rollback 1 rolled back',
    'afterRollback',
    'rollback 0 rolled back',
  ]);
  expect([messages[3].error, messages[5].error]).toEqual([boom, boom]);
});

test('a COMMIT that fails publishes rollback, never commit', async () => {
  const { messages, lines } = listen();
  await expect(transaction(() => pool.query('insert into notes values (1), (1)'))).rejects.toThrow();
  expect(lines).toEqual(['begin 0 open', 'rollback 0 rolled back']);
  expect(messages[1].error.code).toBe('23505');
});

test('each attempt has a begin and an end of its own, with retry between them', async () => {
  const { messages, lines } = listen();
  const conflict = "do $$ begin raise sqlstate '40001'; end $$";
  await transaction(({ attempt }) => pool.query(attempt === 1 ? conflict : 'select 1'), {
    retry: { attempts: 3 },
  });
  expect(lines).toEqual([
    'begin 0 open',
    'rollback 0 rolled back',
    'retry 0 rolled back',
    'begin 0 open',
    'commit 0 committed',
  ]);
  expect(messages.map((message) => message.transaction.attempt)).toEqual([1, 1, 1, 2, 2]);
  expect(messages[2].error.code).toBe('40001');
});

test('an outcome that cannot be known publishes unknown, and neither commit nor rollback', async () => {
  const relay = await startRelay(directUrl);
  const relayed = new pg.Pool({ connectionString: relay.url });
  onTestFinished(() => relayed.end().then(() => relay.close()));
  const remote = attachPg(relayed, { resolveTimeout: 50 });
  const { messages, lines } = listen();
  relay.arm(/^commit/i, { when: 'after', action: 'cut' });
  const body = () => relayed.query('insert into notes values (2)').then(() => (relay.refusing = true));
  await expect(remote.transaction(body)).rejects.toThrow(CommitUnknownError);
  expect(lines).toEqual(['begin 0 open', 'unknown 0 unknown']);
  expect(messages[1].error).toBeInstanceOf(CommitUnknownError);
});

test('skipTransaction publishes as a transaction does', async () => {
  const { lines } = listen();
  await skipTransaction(() => pool.query('select 1'));
  expect(lines).toEqual(['begin 0 open', 'commit 0 committed']);
});

test('a callback event tells its key, its items, its time and its failure', async () => {
  const { messages } = listen();
  const add = batchAfterCommit(() => {});
  await transaction(() =>
    Promise.all([afterCommit(() => Promise.reject(boom), { key: 'mail' }), add(1), add(2)]),
  );
  await afterCommit(() => query('select pg_sleep(0.02)'));
  expect(messages.slice(2)).toMatchObject([
    { kind: 'afterCommit', key: 'mail', failed: true, error: boom, database },
    { items: [1, 2], failed: false, error: undefined },
    { transaction: undefined, database },
  ]);
  expect(messages[4].milliseconds).toBeGreaterThanOrEqual(19);
});

test('with no subscriber nothing is published', async () => {
  const channels = NAMES.map((name) => channel(`aftercommit:${name}`));
  expect(channels.filter((each) => each.hasSubscribers)).toEqual([]);
  const spies = channels.map((each) => vi.spyOn(each, 'publish'));
  onTestFinished(() => void vi.restoreAllMocks());
  await transaction(() => transaction(() => afterCommit(() => {})));
  await expect(transaction(() => Promise.reject(boom))).rejects.toBe(boom);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});
