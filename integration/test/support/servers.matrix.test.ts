import { Redis } from 'ioredis';
import mysql from 'mysql2/promise';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import {
  createDatabase,
  missing,
  queryOnce,
  startMariaDb,
  startPgBouncer,
  startPostgres,
  startPrivatePostgres,
  startPrivateRedis,
} from '../../support/servers.ts';
import { connect, forThisTest, value } from './helpers.ts';

const postgres = await startPrivatePostgres();
afterAll(() => postgres.stop());
afterEach(() => vi.unstubAllEnvs());

describe('the environment', () => {
  it.skipIf(missing('postgresql-15'))("can ask for Debian's PostgreSQL 15", async () => {
    vi.stubEnv('AFTERCOMMIT_TEST_SERVER', 'debian');
    const server = await forThisTest(startPostgres());
    expect(await value(server.url, 'show server_version')).toMatch(/^15\./);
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
