import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import { LOOPBACK } from './server.ts';

/** A port below those that the kernel hands out, so that it stays free while its server is down. */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(15_000, 32_000);
    if (await isFree(port)) return port;
  }
  throw new Error(`Found no port to listen on at ${LOOPBACK}.`);
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer();
    probe.once('error', () => resolve(false));
    probe.listen(port, LOOPBACK, () => probe.close(() => resolve(true)));
  });
}
