import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { createDatabase, queryOnce, startPostgres, startPrivatePostgres } from '../../support/servers.ts';
import { serverDirectory } from '../../support/servers/account.ts';
import { postgresDirectory } from '../../support/servers/binaries.ts';
import { connect, value } from './helpers.ts';

const postgres = await startPrivatePostgres({ settings: { work_mem: '5MB' } });
afterAll(() => postgres.stop());
afterEach(() => vi.unstubAllEnvs());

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

  it('can keep a test from needing a Debian package', async () => {
    vi.stubEnv('AFTERCOMMIT_TEST_SERVER', '').stubEnv('AFTERCOMMIT_TEST_NODE_ONLY', 'true');
    await expect(startPrivatePostgres({ binaries: 'debian' })).rejects.toThrow('*.matrix.test.ts');
  });

  it('can have an installed PostgreSQL 18, which comes before the embedded one', async () => {
    const install = async (version: string) => {
      const directory = await serverDirectory('installed');
      const script = `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'\n`;
      await writeFile(join(directory, 'postgres'), script, { mode: 0o755 });
      return realpathSync(directory);
    };
    const [older, wanted] = [await install('17.18'), await install('18.1')];
    vi.stubEnv('PATH', [older, wanted].join(delimiter));
    expect(await postgresDirectory('local')).toBe(wanted);
    expect(await postgresDirectory('embedded')).toMatch(/native.bin$/);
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
