import { join } from 'node:path';
import { runAsServer, serverDirectory, writeServerFile } from './account.ts';
import { programOf } from './binaries.ts';
import { Daemon } from './daemon.ts';
import { freePort } from './free-port.ts';
import { LOOPBACK, type PrivateServer } from './server.ts';

/** MariaDB with an empty database, `test`, and a `root` who needs no password. */
export async function startMariaDb(): Promise<PrivateServer> {
  const program = programOf('mariadb-server');
  const directory = await serverDirectory('mariadb');
  const common = [
    '--no-defaults',
    `--datadir=${join(directory, 'data')}`,
    `--tmpdir=${directory}`,
    '--innodb-log-file-size=16M',
    '--innodb-flush-log-at-trx-commit=2',
  ];
  await runAsServer(
    'mariadb-install-db',
    [...common, '--auth-root-authentication-method=normal', '--skip-test-db', '--skip-name-resolve'],
    directory,
  );

  const port = await freePort();
  const initFile = await writeServerFile(directory, 'init.sql', ['create database if not exists test;']);
  const daemon = new Daemon({
    program,
    args: [
      ...common,
      `--bind-address=${LOOPBACK}`,
      `--port=${port}`,
      `--socket=${join(directory, 'socket')}`,
      `--init-file=${initFile}`,
      '--skip-name-resolve',
      '--character-set-server=utf8mb4',
    ],
    directory,
    ready: /ready for connections/,
    stopSignal: 'SIGTERM',
    abortSignal: 'SIGKILL',
  });
  await daemon.start();

  return {
    url: `mysql://root@${LOOPBACK}:${port}/test`,
    host: LOOPBACK,
    port,
    start: () => daemon.start(),
    stop: () => daemon.stop(),
  };
}
