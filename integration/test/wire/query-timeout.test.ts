import { RollbackOnlyError, transaction } from 'aftercommit';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { failureOf, itemsDatabase, plainPool, portrait, watch } from '../pg/hosts.ts';
import { ADAPTERS, NEWEST_PG } from './adapters.ts';

const { directUrl, query, names } = await itemsDatabase();

const SLEEP = 'select pg_sleep(600)';
const LIMIT = { query_timeout: 200 };
const sleepers = () =>
  query("select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'");

const PLACES = {
  first: (_insert, slow) => slow(),
  'first in a savepoint': (_insert, slow) => transaction(slow),
  later: (insert, slow) => insert('undone').then(slow),
};

describe.each(ADAPTERS)('query_timeout: $adapter', ({ attach }) => {
  describe.each([true, false])('piggyback: %s', (piggyback) => {
    test.each(Object.keys(PLACES))('%s, it gives the error of pg and stops the statement', async (place) => {
      const { send, insert } = attach(directUrl, { piggyback }, {});
      const error = await failureOf(transaction(() => PLACES[place](insert, () => send(SLEEP, LIMIT))));
      expect(error.message).toMatch(/Query read timeout$/);
      await insert('outside');
      expect(await names()).toEqual(['outside']);
      await expect.poll(sleepers).toEqual([]);
    });

    test('it cannot be swallowed', async () => {
      const { send, insert } = attach(directUrl, { piggyback }, {});
      const fired: string[] = [];
      const run = transaction(async () => {
        watch(fired);
        await insert('undone');
        await failureOf(send(SLEEP, LIMIT));
      });
      await expect(run).rejects.toBeInstanceOf(RollbackOnlyError);
      expect([fired, await names()]).toEqual([['afterRollback'], []]);
    });

    test('it costs only its savepoint', async () => {
      const { send, insert } = attach(directUrl, { piggyback }, {});
      await transaction(async () => {
        await insert('before');
        await failureOf(transaction(() => insert('undone').then(() => send(SLEEP, LIMIT))));
        await insert('later');
      });
      expect(await names()).toEqual(['before', 'later']);
    });
  });
});

test.each([false, true])(
  'the query_timeout of a pool gives the error of plain pg (pipeline: %s)',
  async (pipeline) => {
    const settings = { query_timeout: 1000, pipeline };
    const expected = await failureOf(plainPool(pg, directUrl, settings).query('select pg_sleep(1.5)'));
    const { send, insert } = NEWEST_PG.attach(directUrl, {}, settings);
    const error = await failureOf(transaction(() => insert('undone').then(() => send(SLEEP))));
    expect(portrait(error)).toEqual(portrait(expected));
    await expect.poll(sleepers).toEqual([]);
    expect((await send('select * from items')).rows).toEqual([]);
  },
);
