import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { RollbackOnlyError, transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, itemsDatabase, outcomeOf } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, NEWEST, plainKnex } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

const seeded = (work) => async (db) => {
  await db('items').insert([
    { name: 'a', n: 1 },
    { name: 'b', n: 2 },
  ]);
  return work(db);
};
const rows = (count) => Array.from({ length: count }, (_, index) => ({ name: `r${index}` }));
const series = (db, expression = 'n') => db.raw(`select ${expression} as n from generate_series(1, 250) n`);

const CASES = {
  insert: (db) => db('items').insert({ name: 'a' }),
  'insert with returning': (db) => db('items').insert(rows(2), ['name', 'n']),
  'insert of nothing': (db) => db('items').insert([]),
  upsert: seeded((db) => db('items').insert({ name: 'a', n: 5 }).onConflict('name').merge().returning('*')),
  update: seeded((db) => db('items').where({ name: 'a' }).update({ name: 'c' })),
  'update of nothing': (db) => db('items').update({ n: undefined }),
  increment: seeded((db) => db('items').where({ name: 'a' }).increment('n').returning('n')),
  delete: seeded((db) => db('items').where('n', '>', 1).del()),
  select: seeded((db) => db.select('*').from('items').orderBy('name').forUpdate()),
  first: seeded((db) => db('items').orderBy('name').first()),
  pluck: seeded((db) => db('items').orderBy('name').pluck('name')),
  count: seeded((db) => db('items').count({ total: '*' })),
  'a WITH that writes': (db) => db.with('w', db('items').insert({ name: 'a' }, 'name')).from('w'),
  'a clone of a builder': seeded((db) => db('items').orderBy('name').clone().clearOrder().max('n')),
  'a builder that runs twice': async (db) => {
    const insert = db('items').insert({ name: db.raw('(select count(*)::text from items)') }, 'name');
    return [await insert, await insert];
  },
  columnInfo: (db) => db('items').columnInfo(),
  'options for pg': seeded((db) => db('items').orderBy('name').options({ rowMode: 'array' })),
  'a named statement': seeded((db) => db('items').where({ n: 1 }).options({ name: 'by n' })),
  asCallback: seeded(
    (db) =>
      new Promise((resolve) =>
        db('items')
          .count()
          .asCallback((...answer) => resolve(answer)),
      ),
  ),
  'a timeout that is not reached': (db) =>
    db('items').insert({ name: 'a' }).timeout(50_000, { cancel: true }),
  raw: (db) => db.raw('select ?::int as ??, ?::timestamptz as at', [1, 'a b', new Date(0)]),
  'raw with named bindings': (db) => db.raw('insert into items values (:name) returning *', { name: 'a' }),
  'raw with an escaped question mark': (db) => db.raw(`select '{"a":1}'::jsonb \\? ? as has`, ['a']),
  'raw with several statements': (db) => db.raw("insert into items values ('a'); select * from items"),
  'raw with no text': (db) => db.raw(''),
  'a unique violation': seeded((db) => db('items').insert({ name: 'a' })),
  'an unknown column': (db) => db('items').select('nope').where({ n: 1 }),
  'an undefined binding': (db) => db('items').where({ n: undefined }),
  schema: async (db) => [
    await db.schema.createTable('made', (table) => {
      table.increments();
      table.jsonb('data').index().comment('a comment; commit');
    }),
    await db.schema.alterTable('made', (table) => table.renameColumn('data', 'payload')),
    await db.schema.hasColumn('made', 'payload'),
    await db.schema.dropTable('made').hasTable('made'),
  ],
  'schema that fails': (db) => db.schema.dropTable('nope'),
  batchInsert: (db) => db.batchInsert('items', rows(5), 2).returning('name'),
  'batchInsert of nothing': (db) => db.batchInsert('items', []),
  'batchInsert that fails in its last chunk': (db) => db.batchInsert('items', [...rows(4), ...rows(1)], 2),
  stream: seeded((db) => db('items').orderBy('name').stream().toArray()),
  'stream of raw, in batches': (db) => series(db).stream({ batchSize: 7 }).toArray(),
  'stream of nothing': (db) => db('items').stream().toArray(),
  'stream with a handler': async (db) => {
    let all;
    return [await series(db).stream((stream) => (all = stream.toArray())), await all];
  },
  pipe: async (db) => {
    const seen: unknown[] = [];
    const write = (row, _encoding, done) => done(void seen.push(row));
    await finished(series(db).pipe(new Writable({ objectMode: true, write })));
    return seen;
  },
  'stream that fails at once': (db) => db('nope').stream().toArray(),
  'stream that fails halfway': (db) => series(db, '1 / (200 - n)').stream().toArray(),
  'stream with an undefined binding': (db) => db('items').where({ n: undefined }).stream().toArray(),
};

const CONFIGURED = {
  postProcessResponse: {
    config: { postProcessResponse: (response, context) => ({ response, context }) },
    work: async (db) => [
      await db('items').insert({ name: 'a' }, 'name').queryContext('one'),
      await db('items').queryContext('two').stream().toArray(),
    ],
  },
  'a postProcessResponse that throws': {
    config: { postProcessResponse: (response, fail) => (fail ? fail() : response) },
    work: (db) =>
      db('items')
        .insert({ name: 'a' })
        .queryContext(() => {
          throw boom;
        }),
  },
  wrapIdentifier: {
    config: { wrapIdentifier: (name, quote) => quote(name.toLowerCase()) },
    work: (db) => db('ITEMS').insert({ NAME: 'a' }, 'NAME'),
  },
  searchPath: { config: { searchPath: ['other', 'public'] }, work: (db) => db.raw('show search_path') },
  compileSqlOnError: { config: { compileSqlOnError: false }, work: (db) => db('nope').where({ n: 1 }) },
  asyncStackTraces: { config: { asyncStackTraces: true }, work: (db) => db('nope') },
};

const quiet = { log: { warn() {} } };

/** Each way takes the work, and resolves once it is committed or undone. */
const WAYS = {
  'outside a transaction': { plain: (db, work) => work(db), attached: (db, work) => work(db) },
  'in transaction()': {
    plain: (db, work) => db.transaction(work),
    attached: (db, work) => transaction(() => work(db)),
  },
  'in a savepoint': {
    plain: (db, work) => db.transaction((trx) => trx.transaction(work)),
    attached: (db, work) => transaction(() => transaction(() => work(db))),
  },
  'on trx': { plain: (db, work) => db.transaction(work), attached: (db, work) => db.transaction(work) },
};

describe.each(KNEX_VERSIONS)('results, errors and data are those of plain knex: $version', (versions) => {
  async function observe(db, side, work) {
    const seen = {};
    for (const [way, run] of Object.entries(WAYS)) {
      const outcome = await outcomeOf(() => run[side](db, async (each) => work(each)));
      seen[way] = { outcome, rows: await names() };
      await db.raw('delete from items');
    }
    return seen;
  }

  async function expectSame(work, config = {}) {
    const expected = await observe(plainKnex(versions, directUrl, { ...quiet, ...config }), 'plain', work);
    for (const piggyback of [true, false]) {
      const { db, database } = attachedKnex(versions, directUrl, { piggyback }, { ...quiet, ...config });
      expect(await observe(db, 'attached', work), `piggyback: ${piggyback}`).toEqual(expected);
      expect(db.client.pool.numUsed()).toBe(0);
      database.detach();
    }
  }

  test.each(Object.keys(CASES))('%s', (name) => expectSame(CASES[name]));

  // After this, a plain client of the oldest pg never answers again, so there it is only tried in a transaction.
  test('a value that fails to serialise', async () => {
    const value = {
      toPostgres() {
        throw new RangeError('cannot serialise');
      },
    };
    const work = async (db) => [
      await outcomeOf(() => db.raw('select ?::text', [value])),
      await db('items').insert({ name: 'a' }, 'name'),
      await db('items').del(),
    ];
    const expected = await plainKnex(NEWEST, directUrl).transaction(work);
    const { db } = attachedKnex(versions, directUrl);
    expect(await transaction(() => work(db))).toEqual(expected);
    expect(await transaction(() => transaction(() => work(db)))).toEqual(expected);
  });

  test.each(Object.keys(CONFIGURED))('%s', (name) =>
    expectSame(CONFIGURED[name].work, CONFIGURED[name].config),
  );
});

describe.each(KNEX_VERSIONS)('work follows the transaction: $version', (versions) => {
  test.each(['insert', 'raw with named bindings', 'raw with several statements', 'batchInsert', 'stream'])(
    '%s is seen inside, hidden outside and undone by a rollback',
    async (name) => {
      const { db } = attachedKnex(versions, directUrl);
      const run = transaction(async () => {
        await CASES[name](db);
        expect(await db('items')).not.toEqual([]);
        expect(await names()).toEqual([]);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      expect(await db('items')).toEqual([]);
    },
  );

  test('a change of schema is undone by a rollback', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const run = transaction(async () => {
      await db.schema.createTable('undone', (table) => table.text('a').index());
      expect(await db.schema.hasTable('undone')).toBe(true);
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await db.schema.hasTable('undone')).toBe(false);
  });

  test('a builder belongs to the scope in which it runs, wherever it was built', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const early = db('items').insert({ name: 'built outside' });
    let late;
    const run = transaction(async () => {
      await early;
      late = db('items').insert({ name: 'built inside' });
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    await late;
    expect(await names()).toEqual(['built inside']);
  });

  test('a batchInsert that fails costs only its own rows', async () => {
    const { db } = attachedKnex(versions, directUrl);
    await transaction(async () => {
      await db('items').insert({ name: 'kept' });
      await expect(CASES['batchInsert that fails in its last chunk'](db)).rejects.toMatchObject({
        code: '23505',
      });
    });
    expect(await names()).toEqual(['kept']);
  });

  test.each(['a unique violation', 'schema that fails', 'stream that fails halfway'])(
    '%s cannot be swallowed',
    async (name) => {
      const { db } = attachedKnex(versions, directUrl);
      const run = transaction(async () => {
        await db('items').insert({ name: 'undone' });
        await outcomeOf(() => CASES[name](db));
      });
      await expect(run).rejects.toBeInstanceOf(RollbackOnlyError);
      expect(await names()).toEqual([]);
    },
  );
});
