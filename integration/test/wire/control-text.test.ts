import {
  afterCommit,
  afterRollback,
  CommitUnknownError,
  skipTransaction,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import * as fc from 'fast-check';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, failureOf, itemsDatabase, plainPool } from '../pg/hosts.ts';
import { ADAPTERS, testRelay } from './adapters.ts';

const { directUrl, query, names } = await itemsDatabase();
await query('create table words ("begin" int, atomic int)');

const CONTROL = [
  'begin',
  'BEGIN ISOLATION LEVEL SERIALIZABLE',
  'start transaction',
  'commit',
  'COMMIT WORK',
  'commit and chain',
  'end',
  'End Transaction',
  'rollback',
  'abort',
  'savepoint s',
  'release s',
  'release savepoint aftercommit_1',
  'rollback to s',
  "prepare transaction 'x'",
  "commit prepared 'x'",
  ' \t\r\n\fcommit ; ',
  ';commit',
  '/* a /* nested */ comment */commit',
  '-- a comment\ncommit',
  '-- a comment\rcommit',
  'select 1;commit',
  'select 1;commit;',
  "insert into items values ('b'); commit; begin",
  "select '\\'; commit",
  "select E'\\''; commit",
  "select E'a'\n'\\''; commit",
  'select 1 as "\'"; commit',
  'select $a$ $b$ $a$; commit',
  'select 1 as a$b$; commit',
  "select 1 /* ' */; commit",
  'create function f() returns int begin atomic select 1; end; commit',
  'create procedure p() begin atomic end; end',
  'create view v as select begin, atomic from words; commit',
  'create table t as select begin atomic from words; commit',
  'create function f(begin int, atomic int) returns int return begin + atomic; commit',
];

const HARMLESS = [
  "select 'commit', '; commit'",
  'select 1 as commit, 2 as "; rollback"',
  "select E'\\'; commit'",
  "select 'it''s; commit'",
  'select $$; commit$$, $a$ $$; commit $a$',
  'select 1 -- ; commit',
  'select 1 /* /* */ ; commit */',
  'select case when true then 1 end; select 2',
  'do $$ begin perform 1; end $$',
  "do 'begin perform 1; end'",
  'create temp table t (a int) on commit drop',
  'create function f() returns int begin atomic select 1; select case when true then 2 end; end',
  'create or replace procedure p() begin /* */ atomic select 1; end; call p()',
  'create rule r as on update to words do (select 1; select 2)',
  'prepare transaction_1 as select 1; deallocate transaction_1',
  'prepare transaction as select 1; deallocate transaction',
  'set transaction read only',
  'set constraints all deferred',
];

describe.each(ADAPTERS)('$adapter', ({ attach }) => {
  test('hand-written control is refused before it is sent, and the transaction goes on', async () => {
    const relay = await testRelay(directUrl);
    const { send, insert } = attach(relay.url, {}, {});
    const letThrough: string[] = [];
    for (const text of CONTROL) {
      const attempt = async () => {
        await insert('undone');
        relay.reset();
        const error = await send(text).catch((reason) => reason);
        if (!(error instanceof TransactionUsageError) || relay.roundTrips > 0) letThrough.push(text);
        else await insert('undone too');
        throw boom;
      };
      await expect(transaction(attempt), text).rejects.toBe(boom);
    }
    expect([letThrough, await names()]).toEqual([[], []]);
  });

  test('it is refused below skipTransaction too', async () => {
    const { send } = attach(directUrl, {}, {});
    await expect(skipTransaction(() => send('begin'))).rejects.toBeInstanceOf(TransactionUsageError);
  });

  test('text that only looks like control runs', async () => {
    const { send } = attach(directUrl, {}, {});
    for (const text of HARMLESS) {
      expect(await failureOf(transaction(() => send(text).then(() => Promise.reject(boom)))), text).toBe(
        boom,
      );
    }
  });

  test('outside a transaction, control is the business of the program', async () => {
    const { send } = attach(directUrl, {}, {});
    await send(
      "begin; insert into items values ('a'); commit; begin; insert into items values ('b'); rollback",
    );
    expect(await names()).toEqual(['a']);
  });

  describe('with standard_conforming_strings off', () => {
    const LEGACY = { options: '-c standard_conforming_strings=off' };
    const hide = (sql) => `select 1; select '\\''; ${sql}`;

    test.each([
      ['commit', transaction, ['a']],
      ['commit; select 1 / 0', transaction, ['a']],
      ['commit', (body) => transaction(() => transaction(body).catch(() => {})), ['a']],
      ['rollback', transaction, []],
      ['savepoint aftercommit_1', transaction, []],
    ])('a hidden %s makes the outcome unknown, and nothing more is sent', async (sql, open, rows) => {
      const { send, insert } = attach(directUrl, {}, LEGACY);
      const log: string[] = [];
      const run = open(async () => {
        await insert('a');
        await afterCommit(() => log.push('committed'));
        await afterRollback(() => log.push('rolled back'));
        await send(hide(sql)).catch(() => {});
        await insert('b');
      });
      await expect(run).rejects.toBeInstanceOf(CommitUnknownError);
      expect([log, await names()]).toEqual([[], rows]);
    });

    test('a hidden BEGIN below skipTransaction is no commit, and does not reach the pool', async () => {
      const { send, insert } = attach(directUrl, {}, LEGACY);
      const run = skipTransaction(() => send(hide("begin; insert into items values ('a')")));
      await expect(run).rejects.toBeInstanceOf(CommitUnknownError);
      await insert('b');
      expect(await names()).toEqual(['b']);
    });
  });

  test('control is refused under the name of a prepared statement too', async () => {
    const { send, insert } = attach(directUrl, {}, {});
    await send('commit', { name: 'finish' });
    const run = transaction(() =>
      insert('a').then(() => send('select', { name: 'finish', text: undefined })),
    );
    await expect(run).rejects.toBeInstanceOf(TransactionUsageError);
    expect(await names()).toEqual([]);
  });
});

// The pieces are those that open or close a token. Noise is not escaped, so it often breaks out of its quotes.
const EDGES = [
  "'",
  "''",
  '"',
  '\\',
  "\\'",
  '$$',
  '$a$',
  '$',
  '--',
  '/*',
  '*/',
  '\n',
  '\r',
  ' ',
  ';',
  '(',
  ')',
  'é',
  'e',
];
const BAIT = ['; commit', '; commit; ', '; end', '; rollback --', '; select ', 'begin atomic'];
const noise = fc.array(fc.constantFrom(...EDGES, ...BAIT), { maxLength: 4 }).map((pieces) => pieces.join(''));
const around = (...pairs: string[][]) =>
  fc.tuple(fc.constantFrom(...pairs), noise).map(([[open, close], inside]) => open + inside + close);
const gap = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(' ', '\n', '\t', '\f') },
  { weight: 1, arbitrary: around(['/*', '*/'], ['/*/*', '*/*/'], ['--', '\n']) },
);
const value = around(
  ["'", "'"],
  ["E'", "'"],
  ["e'a'\n'", "'"],
  ["'a' -- c\n'", "'"],
  ["N'", "'"],
  ["name'", "'"],
  ['$$', '$$'],
  ['$a$', '$a$'],
  ['$é$', '$é$'],
  ['1 as "', '"'],
  ['1 as a$a$', ''],
);
const words = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === 'string' ? fc.constant(part) : part, gap]))
    .map((list) => list.join(''));
const routine = fc.constantFrom('function f() returns void', 'procedure p()');
const statement = fc.oneof(
  { weight: 6, arbitrary: words('select', value) },
  words(fc.constantFrom('commit', 'END', 'Rollback', 'abort', 'begin', 'start transaction', 'savepoint s')),
  words('create or replace', routine, 'begin', 'atomic', 'select', value, ';', 'end'),
  words('create or replace', routine, 'begin atomic select case when true then 1', 'end', ';', 'end'),
  words('select', 'begin', fc.constantFrom(',', '+', 'as'), 'atomic', 'from words'),
  words('create or replace view v as select', 'begin', fc.constantFrom(',', '+', ''), 'atomic', 'from words'),
  gap,
);
const script = fc.array(statement, { minLength: 1, maxLength: 3 }).map((list) => list.join(';'));

const CONTROL_TAG = /^(BEGIN|START TRANSACTION|COMMIT|ROLLBACK|SAVEPOINT|RELEASE|PREPARE TRANSACTION)/;

test('text is refused if and only if PostgreSQL finds control in it', async () => {
  const oracle = await plainPool(pg, directUrl).connect();
  const { pool } = attachedPool(pg, directUrl);
  let tags: string[] = [];
  oracle['connection'].on('commandComplete', (message) => tags.push(message.text));
  const seen = { control: 0, harmless: 0, invalid: 0 };

  const property = fc.asyncProperty(script, async (text) => {
    await oracle.query('begin');
    tags = [];
    const valid = await oracle.query(text).then(Boolean, () => false);
    const verdict = tags.some((tag) => CONTROL_TAG.test(tag)) ? 'control' : valid ? 'harmless' : 'invalid';
    await oracle.query('rollback; drop view if exists v');
    seen[verdict]++;

    // Text that the server rejects before it reaches any control may be refused or sent.
    if (verdict === 'invalid') return;
    const error = await failureOf(transaction(() => pool.query(text).then(() => Promise.reject(boom))));
    if (verdict === 'control') expect(error).toBeInstanceOf(TransactionUsageError);
    else expect(error).toBe(boom);
  });
  await fc.assert(property, { seed: 2, numRuns: 1000 }).finally(() => oracle.release());
  expect(Math.min(seen.control, seen.harmless)).toBeGreaterThan(100);
});
