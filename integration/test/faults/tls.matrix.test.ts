import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { TransactionTimeoutError } from 'aftercommit';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { openPool } from '../../chaos/adapters.ts';
import { queryOnce, startPrivatePostgres } from '../../support/servers.ts';
import { runAsServer, serverDirectory, writeServerFile } from '../../support/servers/account.ts';
import { connect, GATED, PIPELINED, SCHEMA } from './rig.ts';

const directory = await serverDirectory('tls');
const [key, certificate] = [join(directory, 'key.pem'), join(directory, 'certificate.pem')];
const request =
  'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
await runAsServer('openssl', [...request.split(' '), '-keyout', key, '-out', certificate]);

const server = await startPrivatePostgres({
  settings: {
    ssl: 'on',
    ssl_key_file: key,
    ssl_cert_file: certificate,
    hba_file: await writeServerFile(directory, 'hba.conf', [
      'host all postgres 127.0.0.1/32 trust',
      'hostssl all app 127.0.0.1/32 scram-sha-256',
    ]),
  },
});
afterAll(() => server.stop());
const query = (sql: string, values?: unknown[]) => queryOnce(server.url, sql, values);
await query(`${SCHEMA}; create role app login password 'secret'`);

describe.each(PIPELINED)('with TLS and a password, on $adapter', ({ adapter }) => {
  async function open(password: string | (() => Promise<string>)) {
    await query('delete from items');
    const { host, port } = server;
    const ssl = { ca: await readFile(certificate, 'utf8') };
    const client = {
      connectionString: undefined,
      host,
      port,
      user: 'app',
      database: 'postgres',
      password,
      ssl,
    };
    const pool = openPool(
      adapter,
      { url: '', max: 1, client },
      { commitTimeout: 100, resolveTimeout: 50_000 },
    );
    onTestFinished(pool.end);
    return pool;
  }
  const count = async (condition: string) =>
    (await query(`select from pg_stat_activity where ${condition}`)).length;

  it.each(['secret', async () => 'secret'])('the connection that asks can log in: %#', async (password) => {
    const { database, run } = await open(password);
    const gate = await connect(server.url);
    await gate.query('select pg_advisory_lock(1)');

    const call = database.transaction(() => run('insert into items values ($1)', [GATED]));
    await expect.poll(() => count("usename = 'app' and query like '%pg_terminate_backend%'")).toBe(1);
    await gate.query('select pg_advisory_unlock(1)');

    await call;
    expect(await query('table items')).toEqual([{ id: GATED }]);
  });

  it('a timeout cancels its statement, and keeps the connection', async () => {
    const { database, run } = await open('secret');
    const before = await run('select pg_backend_pid()');

    const call = database.transaction(() => run('select pg_sleep(50)'), { timeout: 300 });

    await expect(call).rejects.toBeInstanceOf(TransactionTimeoutError);
    expect(await run('select pg_backend_pid()')).toEqual(before);
  });
});
