import pg from 'pg';
import { serverDirectory, writeServerFile } from './account.ts';
import { programOf } from './binaries.ts';
import { Daemon } from './daemon.ts';
import { freePort } from './free-port.ts';
import type { Settings } from './postgres.ts';
import { LOOPBACK, type PrivateServer } from './server.ts';

/**
 * PgBouncer in transaction mode, for every database of the server at `serverUrl`.
 * Its `url` names the same database as that one. `settings` are those of pgbouncer.ini.
 */
export async function startPgBouncer(
  serverUrl: string,
  options: { settings?: Settings } = {},
): Promise<PrivateServer> {
  const program = programOf('pgbouncer');
  const directory = await serverDirectory('pgbouncer');
  const server = new pg.Client({ connectionString: serverUrl });
  const user = server.user ?? 'postgres';
  const port = await freePort();

  const settings = {
    pool_mode: 'transaction',
    default_pool_size: 100,
    max_client_conn: 1000,
    // Each test file has its own database, and so its own pool, whose connections would pile up.
    server_idle_timeout: 10,
    server_login_retry: 1,
    auth_type: 'trust',
    auth_user: user,
    auth_file: await writeServerFile(directory, 'users.txt', [
      `${quote(user)} ${quote(server.password ?? '')}`,
    ]),
    ...options.settings,
    listen_addr: LOOPBACK,
    listen_port: port,
    unix_socket_dir: '',
  };
  const configuration = await writeServerFile(directory, 'pgbouncer.ini', [
    '[databases]',
    `* = host=${server.host} port=${server.port}`,
    '[pgbouncer]',
    ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`),
  ]);

  const daemon = new Daemon({
    program,
    args: [configuration],
    directory,
    ready: /process up/,
    // Since 1.23 SIGTERM waits for the clients, and PgBouncer has nothing to save.
    stopSignal: 'SIGKILL',
    abortSignal: 'SIGKILL',
  });
  await daemon.start();

  return {
    url: `postgres://${encodeURIComponent(user)}@${LOOPBACK}:${port}/${server.database}`,
    host: LOOPBACK,
    port,
    start: () => daemon.start(),
    stop: () => daemon.stop(),
  };
}

const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;
