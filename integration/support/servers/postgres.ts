import { join } from 'node:path';
import { runAsServer, serverDirectory } from './account.ts';
import { type Binaries, postgresDirectory } from './binaries.ts';
import { Daemon } from './daemon.ts';
import { freePort } from './free-port.ts';
import { LOOPBACK, type PrivateServer } from './server.ts';
import { queryOnce } from './sql.ts';

export type Settings = Record<string, string | number>;

export const DEFAULT_SETTINGS: Settings = { max_connections: 500, fsync: 'off' };

interface Options {
  /** Default: `local`. */
  binaries?: Binaries;
  /** As in postgresql.conf. `fsync` is off unless it is set here. */
  settings?: Settings;
}

/** `restart`, `crash` and `killBackend` resolve when the server accepts connections again. */
export interface PrivatePostgres extends PrivateServer {
  /** A clean shutdown, then a start. */
  restart(): Promise<void>;
  /** Ends every process with no checkpoint, losing the log that was not yet written, then starts again. */
  crash(): Promise<void>;
  /** SIGKILL for one backend (by default, any). The postmaster lives on, ends all sessions and recovers. */
  killBackend(pid?: number): Promise<void>;
  /** All that the server has logged. */
  log(): Promise<string>;
}

export async function startPrivatePostgres(options: Options = {}): Promise<PrivatePostgres> {
  const bin = await postgresDirectory(options.binaries ?? 'local');
  const directory = await serverDirectory('postgres');
  const data = join(directory, 'data');
  await runAsServer(
    join(bin, 'initdb'),
    ['-D', data, '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'],
    directory,
  );

  const port = await freePort();
  const settings = {
    ...DEFAULT_SETTINGS,
    ...options.settings,
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
  };
  const daemon = new Daemon({
    program: join(bin, 'postgres'),
    args: ['-D', data, ...settingArguments(settings)],
    directory,
    ready: /database system is ready to accept (read-only )?connections/,
    stopSignal: 'SIGINT',
    abortSignal: 'SIGQUIT',
  });
  await daemon.start();

  const url = `postgres://postgres@${LOOPBACK}:${port}/postgres`;
  return {
    url,
    host: LOOPBACK,
    port,
    start: () => daemon.start(),
    stop: () => daemon.stop(),
    log: () => daemon.log(),
    async restart() {
      await daemon.stop();
      await daemon.start();
    },
    async crash() {
      await daemon.abort();
      await daemon.start();
    },
    async killBackend(pid) {
      const victim = await findBackend(url, pid);
      await daemon.readyAfter(() => process.kill(victim, 'SIGKILL'));
    },
  };
}

export const settingArguments = (settings: Settings) =>
  Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);

/** The server vouches for the pid, so that no other process is ever killed. */
async function findBackend(url: string, pid: number | undefined): Promise<number> {
  const [backend] = await queryOnce<{ pid: number }>(
    url,
    `select pid from pg_stat_activity
     where case when $1::int is null then backend_type = 'checkpointer' else pid = $1 end`,
    [pid],
  );
  if (!backend) throw new Error(`Process ${pid} is not a backend of this server.`);
  return backend.pid;
}
