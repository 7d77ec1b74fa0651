// Each test runs with and without a test transaction, and expects the same.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  afterCommit,
  afterRollback,
  beforeCommit,
  currentTransaction,
  isInTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { usingTrx } from 'aftercommit/knex';
import Cursor from 'pg-cursor';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createStore, gate, HOSTS, rejection } from './app.ts';

const store = await createStore();
const role = `${store.name}_tenant`;
await store.query(`
  create role ${role};
  create table secrets (tenant text);
  insert into secrets values ('1'), ('2');
  alter table secrets enable row level security;
  create policy own on secrets using (tenant = current_setting('app.tenant', true));
  grant select on secrets to ${role};
`);
const boom = new Error('boom');

describe.each(HOSTS.flatMap((host) => ['production', 'a test transaction'].map((mode) => ({ host, mode }))))(
  '$host in $mode',
  ({ host, mode }) => {
    async function open(options = {}) {
      const app = await store.open(host, options);
      if (mode === 'production') return app;
      const sandbox = await app.begin();
      onTestFinished(async () => {
        await sandbox.rollback();
        expect(await store.committed()).toEqual([]);
      });
      return app;
    }

    test('no transaction is in sight at the top, and the first one is the outermost', async () => {
      const { insert } = await open();
      await insert('a');
      expect([isInTransaction(), currentTransaction()]).toEqual([false, undefined]);
      expect(() => afterRollback(() => {})).toThrow(expect.objectContaining({ code: 'NOT_IN_TRANSACTION' }));
      expect(await transaction((tx) => tx.depth, { outermost: true })).toBe(0);
    });

    test('callbacks follow the fate of the rows beside them', async () => {
      const { insert, names } = await open();
      const log: unknown[] = [];
      const write = async (name) => {
        await insert(name);
        await afterCommit(() => log.push(`+${name}`));
        await afterRollback(() => log.push(`-${name}`));
      };
      const fail = (name) => rejection(transaction(() => write(name).then(() => Promise.reject(boom))));
      await transaction(async () => {
        await transaction(() => transaction(() => write('a')));
        await fail('b');
        await beforeCommit(() => write('c'));
        await afterCommit(async () => log.push(isInTransaction(), await names()));
      });
      await fail('d');
      expect(log).toEqual(['-b', '+a', false, ['a', 'c'], '+c', '-d']);
      expect(await names()).toEqual(['a', 'c']);
    });

    test('a failed statement does not spoil the next', async () => {
      const { insert, names, sql } = await open();
      await insert('a');
      expect(await rejection(insert('a'))).toMatchObject({ code: '23505' });
      expect(await rejection(skipTransaction(() => insert('a')))).toMatchObject({ code: '23505' });
      await rejection(sql("insert into items values ('x'); select 1 / 0"));
      const swallowed = transaction(() => insert('y').then(() => insert('a').catch(() => {})));
      expect(await rejection(swallowed)).toMatchObject({ code: 'ROLLBACK_ONLY' });
      await skipTransaction(() => insert('b'));
      expect(await names()).toEqual(['a', 'b']);
    });

    test('a deferred constraint fails the commit, and only afterRollback runs', async () => {
      const { insert, sql, names } = await open();
      const log: string[] = [];
      const work = transaction(async () => {
        await insert('a');
        await transaction(() => sql("insert into notes values ('missing')"));
        await afterCommit(() => log.push('commit'));
        await afterRollback(() => log.push('rollback'));
        log.push('body');
      });
      expect(await rejection(work)).toMatchObject({ code: '23503', constraint: 'notes_item' });
      expect(log).toEqual(['body', 'rollback']);
      expect(await names()).toEqual([]);
    });

    test('a deferred constraint fails a lone statement', async () => {
      const { sql } = await open();
      expect(await rejection(sql("insert into notes values ('missing')"))).toMatchObject({ code: '23503' });
      expect(await sql('select * from notes')).toEqual([]);
    });

    test('each transaction starts with the declared mode of each constraint', async () => {
      const { insert, sql } = await open();
      for (const name of ['a', 'b']) {
        await transaction(() => sql('insert into notes values (?)', [name]).then(() => insert(name)));
        await transaction(async () => {
          await sql('set constraints all deferred');
          await sql('insert into tags values (?)', [`${name}2`]);
          await insert(`${name}2`);
        });
        const early = transaction(() => sql("insert into tags values ('x')").then(() => insert('x')));
        expect(await rejection(early)).toMatchObject({ constraint: 'tags_item' });
        await transaction(() => sql('set constraints all immediate'));
      }
      await sql('truncate notes, tags');
    });

    test('constraints of both modes may share a name, and may be made on the way', async () => {
      const { insert, sql } = await open();
      await insert('first');
      await sql(`
        create table one (item text constraint "sa'me" references items deferrable initially deferred);
        create table two (item text constraint "sa'me" references items)`);
      for (const name of ['a', 'b']) {
        await transaction(() => sql('insert into one values (?)', [name]).then(() => insert(name)));
        expect(await rejection(sql("insert into one values ('x')"))).toMatchObject({ code: '23503' });
      }
      if (mode === 'production') await sql('drop table one, two');
    });

    test('settings end with their transaction', async () => {
      const { setting, sql } = await open();
      const tenants = async () => (await sql('select * from secrets')).map((row) => row.tenant);
      const before = await setting('work_mem');
      const settings = { work_mem: '7MB', role, 'app.tenant': 2, 'app.text': `'"\\{,}` };
      await transaction(
        async () => {
          expect(await tenants()).toEqual(['2']);
          expect([await setting('work_mem'), await setting('app.text')]).toEqual(['7MB', `'"\\{,}`]);
        },
        { settings },
      );
      expect(await tenants()).toEqual(['1', '2']);
      expect([await setting('app.tenant'), await setting('work_mem')]).toEqual(['', before]);
    });

    test('a setting that the server refuses fails only its transaction', async () => {
      const { insert, names } = await open();
      const work = transaction(() => insert('a'), { settings: { work_mem: 'plenty' } });
      expect(await rejection(work)).toMatchObject({ code: '22023' });
      await insert('b');
      expect(await names()).toEqual(['b']);
    });

    test.each([
      ["set local app.tenant = '9'", [], 'app.tenant'],
      ['/* why */ SET LOCAL "app.Quoted" TO 9', [], 'app.quoted'],
      ["select set_config(?, '9', true)", ['app.bound'], 'app.bound'],
      ["select sign_in('9')", [], 'auth.user_id'],
      ["set local time zone 'Asia/Tokyo'", [], 'TimeZone'],
      ['set local search_path = nowhere', [], 'search_path'],
      [`set local role ${role}`, [], 'role'],
      [`set local session authorization ${role}`, [], 'session_authorization'],
      ["set local app.region = 'west'", [], 'app.region'],
      ["set local lock_timeout = '9s'", [], 'lock_timeout'],
    ])('a local setting by hand ends with its transaction (%#)', async (text, values, key) => {
      const { setting, sql } = await open({ startup: "set app.region = 'east'; set lock_timeout = '50s'" });
      const inside = await transaction(() => sql(text, values).then(() => setting(key)));
      const after = await setting(key);
      expect(after).not.toBe(inside);
      const kept = { 'app.region': 'east', lock_timeout: '50s' }[key];
      if (kept) expect(after).toBe(kept);
      await sql(text, values);
      expect(await setting(key)).toBe(after);
    });

    test('a plain SET lasts if its transaction commits', async () => {
      const { setting, sql } = await open({ poolSize: 1 });
      await sql("set app.kept = 'a'");
      await transaction(async () => {
        await sql("set work_mem = '9MB'");
        await rejection(transaction(() => sql("set app.kept = 'b'").then(() => Promise.reject(boom))));
      });
      await rejection(transaction(() => sql("set work_mem = '8MB'").then(() => Promise.reject(boom))));
      await transaction(() => sql('select 1'), { settings: { 'app.kept': 'c', work_mem: '7MB' } });
      expect([await setting('app.kept'), await setting('work_mem')]).toEqual(['a', '9MB']);
    });

    test('readOnly refuses writes, and ends with its transaction', async () => {
      const { insert, names } = await open();
      expect(await rejection(transaction(() => insert('a'), { readOnly: true }))).toMatchObject({
        code: '25006',
      });
      await transaction(names, { readOnly: true });
      await insert('b');
      expect(await names()).toEqual(['b']);
    });

    test('an isolation level is accepted, and a stricter nested one is refused', async () => {
      const { insert, names, sql } = await open();
      await insert('a');
      await transaction(() => insert('b'), { isolation: 'serializable' });
      await transaction(() => sql('set transaction isolation level repeatable read').then(() => insert('c')));
      const nested = transaction(() => transaction(() => insert('x'), { isolation: 'serializable' }));
      expect(await rejection(nested)).toMatchObject({ code: 'TRANSACTION_USAGE' });
      expect(await names()).toEqual(['a', 'b', 'c']);
    });

    test('a conflict is retried', async () => {
      const { insert, names, sql } = await open();
      const conflict = "do $$ begin raise sqlstate '40001'; end $$";
      const body = (tx) => insert(`try ${tx.attempt}`).then(() => (tx.attempt === 1 ? sql(conflict) : []));
      await transaction(body, { retry: { attempts: 2 } });
      expect(await names()).toEqual(['try 2']);
    });

    test('a signal cancels the running statement, and the work before its transaction stays', async () => {
      const { insert, names, sql } = await open();
      await insert('a');
      const controller = new AbortController();
      const work = rejection(
        transaction(() => insert('b').then(() => sql('select pg_sleep(50)')), { signal: controller.signal }),
      );
      const sleeping =
        "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()";
      await expect.poll(() => store.query(sleeping)).toHaveLength(1);
      controller.abort(boom);
      expect(await work).toBe(boom);
      expect(await names()).toEqual(['a']);
    });

    test('concurrent requests to a server that was started earlier each keep their own fate', async () => {
      const server = createServer(async (request, response) => {
        const id = Number(request.url!.slice(1));
        response.statusCode = await transaction(async () => {
          await app.insert(`${id}a`);
          await transaction(() => app.insert(`${id}b`));
          if (id % 2) throw boom;
          return 201;
        }).catch(() => 500);
        await app.insert(`${id}c`);
        response.end();
      }).listen(0, '127.0.0.1');
      onTestFinished(() => void server.close());
      await once(server, 'listening');
      const app = await open();
      const { port } = server.address() as AddressInfo;
      const responses = await Promise.all([0, 1, 2, 3].map((id) => fetch(`http://127.0.0.1:${port}/${id}`)));
      expect(responses.map(({ status }) => status)).toEqual([201, 500, 201, 500]);
      expect(await app.names()).toEqual(['0a', '0b', '0c', '1c', '2a', '2b', '2c', '3c']);
    });

    test('a lone statement beside an open transaction neither sees its rows nor shares its fate', async () => {
      const { insert, names } = await open();
      const [written, finish] = [gate(), gate()];
      const work = transaction(async () => {
        await insert('a');
        written.open();
        await finish.opened;
        throw boom;
      });
      await written.opened;
      const beside = Promise.all([names(), insert('b')]);
      finish.open();
      await rejection(work);
      expect((await beside)[0]).not.toContain('a');
      expect(await names()).toEqual(['b']);
    });

    describe.each([
      ['independent', (body) => transaction(body, { independent: true })],
      ['outsideTransaction', (body) => outsideTransaction(body)],
    ])('%s', (_, apart) => {
      test.each(['nothing', 'a read', 'a failed statement', 'a failed write in a savepoint'])(
        'survives the rollback of a caller that had sent %s',
        async (before) => {
          const { insert, names, sql } = await open();
          const work = transaction(async () => {
            if (before === 'a read') await transaction(names);
            if (before === 'a failed statement') await insert('x').then(() => rejection(insert('x')));
            if (before.endsWith('savepoint')) await rejection(transaction(() => sql('select 1 / 0')));
            await apart(() => insert('kept'));
            await insert('undone');
            throw boom;
          });
          await rejection(work);
          expect(await names()).toEqual(['kept']);
        },
      );

      test('leaves the savepoints of a caller that had only read in working order', async () => {
        const { insert, names } = await open();
        await transaction(async () => {
          const inner = transaction(async () => {
            await names();
            await apart(() => insert('kept'));
            await insert('undone');
            throw boom;
          });
          await rejection(inner);
          await insert('outer');
        });
        expect(await names()).toEqual(['kept', 'outer']);
      });

      test('may fail, or run several times at once, inside a caller that has written', async () => {
        const { insert, names } = await open();
        await insert('a');
        await transaction(async () => {
          await insert('b');
          await Promise.all([apart(() => insert('c')), rejection(apart(() => insert('a'))), insert('d')]);
          await apart(() => apart(() => insert('e')));
        });
        expect(await names()).toEqual(['a', 'b', 'c', 'd', 'e']);
      });

      test.each([true, false])('does not see the settings of its caller (which wrote: %s)', async (wrote) => {
        const { insert, setting } = await open();
        const seen = await transaction(
          async () => {
            if (wrote) await insert('a');
            const read = () => setting('app.tenant');
            return [await read(), await apart(read), await read()];
          },
          { settings: { 'app.tenant': '1' } },
        );
        expect([...seen, await setting('app.tenant')]).toEqual(['1', '', '1', '']);
      });

      test('may write below a readOnly caller, which stays read-only', async () => {
        const { insert, names } = await open();
        const body = async () => {
          await names();
          await apart(() => insert('a'));
          await insert('b');
        };
        expect(await rejection(transaction(body, { readOnly: true }))).toMatchObject({ code: '25006' });
        expect(await names()).toEqual(['a']);
      });

      test('does not trip over the unfinished deferred constraints of its caller', async () => {
        const { insert, names, sql } = await open();
        await transaction(async () => {
          await sql("insert into notes values ('a')");
          await apart(() => insert('b'));
          await insert('a');
        });
        expect(await names()).toEqual(['a', 'b']);
      });
    });

    if (host === 'pg') {
      test('a helper with its own BEGIN commits and rolls back', async () => {
        const { pool, names } = await open();
        for (const end of ['commit', 'rollback']) {
          const client = await pool.connect();
          await client.query('begin isolation level serializable');
          await client.query('insert into items values ($1)', [end]);
          await client.query(end);
          await client.query('insert into items values ($1)', [`after ${end}`]);
          client.release();
        }
        expect(await names()).toEqual(['after commit', 'after rollback', 'commit']);
      });

      test('an idle client holds nobody up, and has the methods of a client', async () => {
        const { pool, insert } = await open();
        const client = await pool.connect();
        try {
          await client.query('select 1');
          await insert('a');
          expect(client.escapeIdentifier('a"b')).toBe('"a""b"');
        } finally {
          client.release();
        }
      });

      test('a cursor is read to its end', async () => {
        const { pool, insert } = await open();
        await insert('a');
        const client = await pool.connect();
        const cursor = client.query(new Cursor('select name from items'));
        expect(await cursor.read(10)).toEqual([{ name: 'a' }]);
        await cursor.close();
        client.release();
        await insert('b');
      });
    } else {
      test('the manual form commits and rolls back, with its callbacks', async () => {
        const { db, insert, names } = await open();
        const log: string[] = [];
        for (const end of ['commit', 'rollback'] as const) {
          const trx = await db.transaction();
          await trx('items').insert({ name: end });
          await usingTrx(trx, () => afterCommit(() => log.push(end)));
          await trx[end]();
        }
        await transaction(async () => {
          await insert('outer');
          const trx = await db.transaction();
          await trx('items').insert({ name: 'inner' });
          await trx.commit();
        });
        expect([log, await names()]).toEqual([['commit'], ['commit', 'inner', 'outer']]);
      });

      test('streams, batchInsert and db.transaction work', async () => {
        const { db } = await open();
        await db.batchInsert('items', [{ name: 'a' }, { name: 'b' }], 1);
        await db.transaction((trx) => trx('items').insert({ name: 'c' }));
        const rows = await Array.fromAsync(db('items').orderBy('name').stream());
        expect(rows).toEqual([{ name: 'a' }, { name: 'b' }, { name: 'c' }]);
      });

      test('a statement that times out on the client does not spoil the next', async () => {
        const { db, insert, names } = await open();
        await insert('a');
        const slow = db.raw('select pg_sleep(50)').timeout(200, { cancel: true });
        expect(await rejection(slow)).toMatchObject({ name: 'KnexTimeoutError' });
        expect(await names()).toEqual(['a']);
      });

      test('migrations run', async () => {
        const { db } = await open();
        const migration = {
          up: (on) => on.schema.createTable('made', (table) => table.text('name')),
          down: (on) => on.schema.dropTable('made'),
        };
        const migrationSource = {
          getMigrations: async () => ['one'],
          getMigrationName: String,
          getMigration: async () => migration,
        };
        await db.migrate.latest({ migrationSource });
        expect(await db('made')).toEqual([]);
        if (mode === 'production') await db.migrate.rollback({ migrationSource });
        else expect(await store.query("select to_regclass('made') as made")).toEqual([{ made: null }]);
      });
    }
  },
);
