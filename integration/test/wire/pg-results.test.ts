import { RollbackOnlyError, transaction } from 'aftercommit';
import copyStreams from 'pg-copy-streams';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';
import {
  attachedPool,
  INSERT,
  itemsDatabase,
  outcomeOf,
  NEWEST,
  PG_VERSIONS,
  plainPool,
} from '../pg/hosts.ts';

const { directUrl, query, names } = await itemsDatabase();
await query(`
  create function fail() returns int language plpgsql as $$ begin
    raise exception 'no' using errcode = 'P0099', detail = 'a detail', hint = 'a hint';
  end $$;
  create procedure twice(inout n int) language sql as 'select n * 2'`);

const unserialisable = {
  toPostgres() {
    throw new RangeError('cannot serialise');
  },
};
const tagged = { getTypeParser: (oid) => (text) => `${oid}:${text}` };
const unparsable = {
  getTypeParser: () => () => {
    throw new RangeError('cannot parse');
  },
};
const TYPES = `select 1::int2 a, 2::int8 b, 1.50::numeric c, 1.5::float8 d, true e, null f, 'é𝄞' g,
  '\\x00ff'::bytea h, '2020-01-02T03:04:05Z'::timestamptz i, '2020-01-02'::date j, '1 day'::interval k,
  '{"a":[1]}'::jsonb l, array[1, null] m, point(1, 2) n, row(1, 'x') o`;

/** Each is the list of arguments to `query`, or a function of a client and a name that no statement has yet. */
const CASES = {
  'row types': [TYPES],
  'bound values of each kind': [
    'select $1::int a, $2::text b, $3::bytea c, $4::timestamptz d, $5::jsonb e, $6::int[] f, $7::text g',
    [1, "it's", Buffer.from([0, 255]), new Date(0), { a: 1 }, [1, 2], undefined],
  ],
  'no rows': ['select name from items where false'],
  'no columns': ['select from generate_series(1, 2)'],
  'many rows': ['select n from generate_series(1, 3000) n'],
  'columns of one name': ['select 1 a, 2 a'],
  'an insert': [INSERT, ['a']],
  'an insert with returning': [`${INSERT} returning *`, ['a']],
  'an update of nothing': ["update items set n = 1 where name = 'nobody'"],
  'a command with no count': ["set local application_name = 'x'"],
  show: ['show transaction_isolation'],
  explain: ['explain (costs off) select 1'],
  call: ['call twice(21)'],
  do: ["do $$ begin insert into items values ('a'); end $$"],
  'the text that the server sees': ['select current_query() -- mine'],
  rowMode: [{ text: TYPES, rowMode: 'array' }],
  'rowMode with values': [{ text: 'select $1::int, 2', rowMode: 'array' }, [1]],
  'type parsers of the query': [{ text: 'select 1 a, true b', types: tagged }],
  'type parsers of the query, with values': [{ text: 'select $1::int a', values: [1], types: tagged }],
  'a type parser that throws': [{ text: `${INSERT} returning name`, values: ['a'], types: unparsable }],
  'a name, rowMode and type parsers': (client, name) =>
    client.query({ name, text: 'select $1::int, true', values: [1], rowMode: 'array', types: tagged }),
  'frozen values': ['select $1::int a', Object.freeze([1])],
  'binary with values': [{ text: 'select $1::int a', values: [7], binary: true }],
  'binary without values': [{ text: 'select 7 a', binary: true }],
  'pages of rows': [{ text: 'select n from generate_series(1, 5) n', rows: 2 }],
  'a named portal': (client, name) => client.query({ text: 'select $1::int a', values: [1], portal: name }),
  'the extended mode': [{ text: 'select 1 a', queryMode: 'extended' }],
  'a syntax error': ['select 1 frm where'],
  'a syntax error at the end': ['select 1 +'],
  'an unclosed string': ["select 'open"],
  'an unclosed comment': ['/* open'],
  'an unknown column': ['/* é */ select name, nope from items where name = $1', ['a']],
  'a unique violation': ["insert into items values ('a'), ('a')"],
  'a check violation': ['insert into items values ($1, $2)', ['a', 0]],
  'an error raised in a function': ['select fail()'],
  'an error after some rows': ['select 1 / (3 - n) from generate_series(1, 5) n'],
  'a bad value': ['select $1::int', ['one']],
  'a placeholder with no values': ['select $1::int'],
  'too few values': ['select $1::int, $2::int', [1]],
  'too many values': ['select 1', [1]],
  'values that are no array': [{ text: 'select $1::text', values: 'x' }],
  'neither text nor name': [{}],
  'a command that no transaction may hold': ['vacuum items'],
  'multi-statement text': [
    "insert into items values ('a'); select name from items where name = 'a'; select 2 b",
  ],
  'multi-statement text with rowMode': [{ text: 'select 1; select 2', rowMode: 'array' }],
  'multi-statement text that fails': ["insert into items values ('a'); select nope"],
  'multi-statement text with values': ['select $1::int; select 2', [1]],
  'a closing semicolon': [`${INSERT} returning name;`, ['a']],
  'a last semicolon in an unclosed string': ["select 'open;"],
  'stray semicolons': [';; select 1 a;; -- end'],
  'a semicolon in a string': ["select ';' a, $x$;$x$ b"],
  'empty text': [''],
  'blank text': [' \n'],
  'only a comment': ['-- nothing'],
  'only a semicolon': [';'],
  'empty text with values': ['', [1]],
  'a named statement, three times': async (client, name) => [
    await client.query({ name, text: INSERT, values: ['a'] }),
    await client.query({ name, text: INSERT, values: ['b'] }),
    await client.query({ name, values: ['c'] }),
  ],
  'a named statement that the connection knows': [{ name: 'known', text: INSERT, values: ['a'] }],
  'a named statement whose parse fails each time': [{ name: 'broken', text: 'select nope' }],
  'a named statement with empty text': (client, name) => client.query({ name, text: '' }),
  'one name for two texts': async (client) => [
    await client.query({ name: 'taken', text: 'select 1' }),
    await outcomeOf(() => client.query({ name: 'taken', text: 'select 2' })),
    await client.query(INSERT, ['a']),
  ],
  'a statement prepared in SQL': async (client, name) => [
    await client.query(`prepare ${name} as select $1::int a`),
    await client.query(`execute ${name}(1)`),
    await client.query(`deallocate ${name}`),
  ],
  'a binary cursor declared in SQL': async (client, name) => [
    await client.query(`declare ${name} binary cursor for select n from generate_series(1, 3) n`),
    await client.query(`fetch 2 from ${name}`),
    await client.query(`close ${name}`),
  ],
  'COPY TO with no stream': ['copy (select 1) to stdout'],
  'COPY FROM with no stream': ['copy items from stdin'],
};

const UNSERIALISABLE = {
  'a value that fails to serialise': [INSERT, [unserialisable]],
  'a BigInt inside JSON': ['select $1::jsonb', [{ n: 1n }]],
  'a statement after a value that failed to serialise': async (client) => [
    await outcomeOf(() => client.query(INSERT, [unserialisable])),
    await client.query(INSERT, ['a']),
  ],
};

/** These need a client, as they do in plain pg. */
const SUBMITTED = {
  'a cursor': async (client) => {
    const cursor = client.query(new Cursor('select n from generate_series(1, $1::int) n', [5]));
    return [await cursor.read(2), await cursor.read(2), await cursor.read(2), await cursor.read(2)];
  },
  'a cursor that is closed early': async (client) => {
    const cursor = client.query(new Cursor(`${TYPES} from generate_series(1, 9)`, [], { rowMode: 'array' }));
    const rows = await cursor.read(1);
    await cursor.close();
    return [rows, await client.query(INSERT, ['a'])];
  },
  'a cursor that writes': (client) => client.query(new Cursor(`${INSERT} returning name`, ['a'])).read(5),
  'a cursor that fails': (client) => client.query(new Cursor('select nope')).read(1),
  'a query stream': (client) =>
    client.query(new QueryStream('select n from generate_series(1, 250) n', [], { batchSize: 7 })).toArray(),
  'a query stream that fails halfway': (client) =>
    client.query(new QueryStream('select 1 / (200 - n) from generate_series(1, 250) n')).toArray(),
  'a COPY TO stream': (client) => readText(client.query(copyStreams.to('copy (values (1), (2)) to stdout'))),
  'a COPY FROM stream': async (client) => {
    const stream = client.query(copyStreams.from('copy items (name) from stdin'));
    await pipeline(Readable.from(['a\n', 'b\n']), stream);
    return stream.rowCount;
  },
  'a COPY FROM stream with a bad row': (client) =>
    pipeline(Readable.from(['a\t1\n', 'b\tx\n']), client.query(copyStreams.from('copy items from stdin'))),
};

/** Where the case stands in its transaction. `nest` runs its argument in a savepoint. */
const PLACES = {
  first: (_client, _nest, run) => run(),
  'first in a savepoint': (_client, nest, run) => nest(run),
  'in a later savepoint': async (client, nest, run) => {
    await client.query(INSERT, ['before']);
    await nest(run);
  },
  'after a savepoint': async (client, nest, run) => {
    await nest(() => client.query(INSERT, ['before']));
    await run();
  },
  later: async (client, _nest, run) => {
    await client.query('select');
    await run();
  },
};

async function byHand(pool, place, run) {
  const client = await pool.connect();
  const nest = async (body) => {
    await client.query('savepoint s');
    await body();
    await client.query('release s').catch(() => client.query('rollback to s'));
  };
  try {
    await client.query('begin');
    await place(client, nest, () => run(client));
    return (await client.query('commit')).command === 'COMMIT';
  } finally {
    client.release();
  }
}

function ambient(pool, place, run, leased) {
  const unlessRollbackOnly = (error) => {
    if (error instanceof RollbackOnlyError) return false;
    throw error;
  };
  const nest = (body) => transaction(body).catch(unlessRollbackOnly);
  const body = async () => {
    const client = leased ? await pool.connect() : pool;
    await place(client, nest, () => run(client));
    if (leased) client.release();
    return true;
  };
  return transaction(body).catch(unlessRollbackOnly);
}

/** Runs the case in each place on one connection, and notes all that a program could see of it. */
async function observe(wrap, pool, subject, leased = false) {
  const seen = {};
  for (const [index, [where, place]] of Object.entries(PLACES).entries()) {
    let outcome;
    const run = async (client) => {
      outcome = await outcomeOf(() =>
        Array.isArray(subject)
          ? client.query(...subject.map((each) => (each.constructor === Object ? { ...each } : each)))
          : subject(client, `name_${index}`),
      );
    };
    const committed = await wrap(pool, place, run, leased);
    seen[where] = { outcome, committed, rows: await names() };
    await pool.query('delete from items');
  }
  return seen;
}

async function expectSame(pg, subject, { config = {}, leased = false, reference = pg } = {}) {
  const expected = await observe(byHand, plainPool(reference, directUrl, config), subject);
  for (const options of [{}, { piggyback: false }, { prepare: true }]) {
    const { pool, database } = attachedPool(pg, directUrl, options, config);
    expect(await observe(ambient, pool, subject, leased), JSON.stringify(options)).toEqual(expected);
    database.detach();
  }
}

describe.each(PG_VERSIONS)('results, errors and data are those of plain pg: $version', ({ pg }) => {
  test.each(Object.keys(CASES))('%s', (name) => expectSame(pg, CASES[name]));

  test.each(Object.keys(SUBMITTED))('%s', (name) => expectSame(pg, SUBMITTED[name], { leased: true }));

  // After one of these, a plain client of the oldest pg never answers again.
  test.each(Object.keys(UNSERIALISABLE))('%s', (name) =>
    expectSame(pg, UNSERIALISABLE[name], { reference: NEWEST.pg }),
  );

  test('a pg.Query emits its rows and its end', () => {
    const subject = (client) =>
      new Promise((resolve, reject) => {
        const rows: unknown[] = [];
        client
          .query(new pg.Query(`${INSERT}, ($2) returning name`, ['a', 'b']))
          .on('row', (row) => rows.push(row))
          .on('error', reject)
          .on('end', (result) => resolve([rows, result]));
      });
    return expectSame(pg, subject, { leased: true });
  });

  test.each(['row types', 'an insert with returning'])('type parsers of the pool: %s', (name) =>
    expectSame(pg, CASES[name], { config: { types: tagged } }),
  );

  test('type parsers of the pool never see a row of the library', () =>
    expectSame(pg, CASES['an insert'], { config: { types: unparsable } }));

  test.each(['row types', 'binary with values', 'an insert'])('a pool with binary: %s', (name) =>
    expectSame(pg, CASES[name], { config: { binary: true } }),
  );
});

describe('results, errors and data are those of plain pg: a pool with pipeline', () => {
  const { pg } = NEWEST;
  const config = { pipeline: true };

  test.each([
    'row types',
    'an insert with returning',
    'a type parser that throws',
    'pages of rows',
    'a syntax error',
    'a unique violation',
    'values that are no array',
    'multi-statement text',
    'empty text',
    'a named statement, three times',
    'a named statement that the connection knows',
    'a named statement whose parse fails each time',
    'one name for two texts',
  ])('%s', (name) => expectSame(pg, CASES[name], { config }));

  test.each(['a cursor', 'a query stream'])('%s is refused as pg refuses it', (name) =>
    expectSame(pg, SUBMITTED[name], { config, leased: true }),
  );
});
