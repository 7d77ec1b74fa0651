import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Redis } from 'ioredis';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterAll, afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  createDatabase,
  missing,
  queryOnce,
  startMariaDb,
  startPgBouncer,
  startPostgres,
  startPrivatePostgres,
  startPrivateRedis,
  type Server,
} from '../../support/servers.ts';

const postgres = await startPrivatePostgres({ settings: { work_mem: '5MB' } });
afterAll(() => postgres.stop());
afterEach(() => vi.unstubAllEnvs());

async function forThisTest<S extends Server>(starting: Promise<S>) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

const value = async (url: string, text: string) => Object.values((await queryOnce(url, text))[0])[0];

async function connect(url: string) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

describe('a private PostgreSQL', () => {
  const started = () => value(postgres.url, 'select pg_postmaster_start_time()::text');
  const recoveries = async () => (await postgres.log()).split('automatic recovery in progress').length - 1;

  it('has the chosen settings and listens on loopback only', async () => {
    expect(await value(postgres.url, 'show work_mem')).toBe('5MB');
    expect(await value(postgres.url, 'show listen_addresses')).toBe('127.0.0.1');
  });

  it.each([
    ['restart', { recovered: 0, samePostmaster: false }],
    ['crash', { recovered: 1, samePostmaster: false }],
    ['killBackend', { recovered: 1, samePostmaster: true }],
  ] as const)('ends its sessions and keeps its data over %s()', async (method, expected) => {
    const client = await connect(postgres.url);
    await client.query(`create table ${method} as select 1 as n`);
    const before = { started: await started(), recoveries: await recoveries() };

    await postgres[method]();

    await expect(client.query('select 1')).rejects.toThrow();
    expect(await value(postgres.url, `select n from ${method}`)).toBe(1);
    expect({
      recovered: (await recoveries()) - before.recoveries,
      samePostmaster: (await started()) === before.started,
    }).toEqual(expected);
  });

  it('kills the backend that is named, and no process of another', async () => {
    const { rows } = await (await connect(postgres.url)).query('select pg_backend_pid() as pid');
    await postgres.killBackend(rows[0].pid);
    expect(await postgres.log()).toContain(`(PID ${rows[0].pid}) was terminated by signal 9`);
    await expect(postgres.killBackend(rows[0].pid)).rejects.toThrow('not a backend of this server');
  });

  it('says why it did not start', async () => {
    await expect(startPrivatePostgres({ settings: { no_such: 1 } })).rejects.toThrow('no_such');
  });
});

describe('the environment', () => {
  it('can name a server, which is left running', async () => {
    vi.stubEnv('AFTERCOMMIT_TEST_SERVER', '').stubEnv('DATABASE_URL', postgres.url);
    const server = await startPostgres();
    await server.stop();
    expect(server).toMatchObject({ kind: 'external', url: postgres.url });
    expect(await value(postgres.url, 'select 1')).toBe(1);
  });

  it.skipIf(missing('postgresql-15'))("can ask for Debian's PostgreSQL 15", async () => {
    vi.stubEnv('AFTERCOMMIT_TEST_SERVER', 'debian');
    const server = await forThisTest(startPostgres());
    expect(await value(server.url, 'show server_version')).toMatch(/^15\./);
  });

  it('cannot ask for an unknown kind', async () => {
    vi.stubEnv('AFTERCOMMIT_TEST_SERVER', 'oracle');
    await expect(startPostgres()).rejects.toThrow('AFTERCOMMIT_TEST_SERVER is "oracle"');
  });
});

describe('a database', () => {
  it('shares no table with another', async () => {
    const [first, second] = await Promise.all([testDatabase(), testDatabase()]);
    await queryOnce(first.url, 'create table things ()');
    expect(await first.query('select * from things')).toEqual([]);
    await expect(second.query('select * from things')).rejects.toMatchObject({ code: '42P01' });
  });

  it('can be dropped while it is in use', async () => {
    const database = await createDatabase(postgres);
    await connect(database.url);
    await database.drop();
    await expect(queryOnce(database.url, 'select 1')).rejects.toMatchObject({ code: '3D000' });
  });
});

describe.each(['SIGINT', 'SIGKILL', 'a normal exit'] as const)('a process that ends by %s', (ending) => {
  it('leaves no server, file or database behind', async () => {
    const program = `
      import * as servers from '${new URL('../../support/servers.ts', import.meta.url).href}';
      const { url } = await servers.startPrivatePostgres();
      const [{ data_directory }] = await servers.queryOnce(url, 'show data_directory');
      const { name } = await servers.createDatabase({ url: '${postgres.url}' });
      console.log(JSON.stringify({ url, directory: data_directory, name }));
      process.stdin.resume();`;
    const child = spawn(process.execPath, ['--input-type=module', '--eval', program], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const { url, directory, name } = JSON.parse(String(await once(child.stdout, 'data')));
    expect(existsSync(directory)).toBe(true);

    if (ending === 'a normal exit') child.stdin.end();
    else child.kill(ending);

    await expect.poll(() => existsSync(directory)).toBe(false);
    await expect(queryOnce(url, 'select 1')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    expect(await queryOnce(postgres.url, 'select from pg_database where datname = $1', [name])).toEqual([]);
  });
});

describe.skipIf(missing('pgbouncer'))('PgBouncer', () => {
  it('lends one server connection to two clients in turn, on any database', async () => {
    const database = await createDatabase(postgres);
    const pooler = await forThisTest(startPgBouncer(database.url, { settings: { default_pool_size: 1 } }));
    const [first, second] = [await connect(pooler.url), await connect(pooler.url)];
    const where = 'select pg_backend_pid() as pid, current_database() as name';
    const { rows } = await first.query(where);
    expect(rows[0].name).toBe(database.name);
    expect((await second.query(where)).rows).toEqual(rows);
    await database.drop();
  });

  it('lets in a role that was made later', async () => {
    const pooler = await forThisTest(startPgBouncer(postgres.url));
    await queryOnce(postgres.url, 'create role visitor login');
    expect(await value(pooler.url.replace('postgres@', 'visitor@'), 'select current_user')).toBe('visitor');
  });
});

describe.skipIf(missing('redis-server'))('a private Redis', () => {
  async function command(url: string, name: string, ...args: string[]) {
    const client = new Redis(url);
    return client.call(name, ...args).finally(() => client.disconnect());
  }

  it.each([
    { persistence: true, ending: 'stop', left: 'kept' },
    { persistence: true, ending: 'kill', left: 'kept' },
    { persistence: false, ending: 'stop', left: null },
  ] as const)('comes back after $ending() with $left', async ({ persistence, ending, left }) => {
    const redis = await forThisTest(startPrivateRedis({ persistence }));
    await command(redis.url, 'set', 'key', 'kept');
    await redis[ending]();
    await redis.start();
    expect(await command(redis.url, 'get', 'key')).toBe(left);
  });
});

describe.skipIf(missing('mariadb-server'))('MariaDB', () => {
  it('has an empty database', async () => {
    const connection = await mysql.createConnection((await forThisTest(startMariaDb())).url);
    const [tables] = await connection.query('show tables').finally(() => connection.end());
    expect(tables).toEqual([]);
  });
});
