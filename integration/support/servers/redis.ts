import { serverDirectory, writeServerFile } from './account.ts';
import { programOf } from './binaries.ts';
import { Daemon } from './daemon.ts';
import { freePort } from './free-port.ts';
import { LOOPBACK, type PrivateServer } from './server.ts';

export interface PrivateRedis extends PrivateServer {
  /** SIGKILL. It stays down until `start()`. */
  kill(): Promise<void>;
}

/** With `persistence`, every acknowledged write outlives `stop()` and `kill()`. Without it, none does. */
export async function startPrivateRedis({ persistence = false } = {}): Promise<PrivateRedis> {
  const program = programOf('redis-server');
  const directory = await serverDirectory('redis');
  const port = await freePort();
  const configuration = await writeServerFile(directory, 'redis.conf', [
    `bind ${LOOPBACK}`,
    `port ${port}`,
    'save ""',
    `appendonly ${persistence ? 'yes' : 'no'}`,
    'appendfsync always',
    'maxmemory-policy noeviction',
  ]);
  const daemon = new Daemon({
    program,
    args: [configuration],
    directory,
    ready: /Ready to accept connections/,
    stopSignal: 'SIGTERM',
    abortSignal: 'SIGKILL',
  });
  await daemon.start();

  return {
    url: `redis://${LOOPBACK}:${port}`,
    host: LOOPBACK,
    port,
    start: () => daemon.start(),
    stop: () => daemon.stop(),
    kill: () => daemon.abort(),
  };
}
