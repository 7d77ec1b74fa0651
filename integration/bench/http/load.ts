// A load generator on bare sockets, as Node's HTTP client would take a large share of two cores.
import { connect } from 'node:net';
import type { Tally } from '../rounds.ts';

const BODY = '{"label":"tea"}';
const requestTo = (path: string): Buffer =>
  Buffer.from(
    `POST ${path} HTTP/1.1\r\nHost: bench\r\nContent-Type: application/json\r\n` +
      `Content-Length: ${BODY.length}\r\n\r\n${BODY}`,
  );

function isWhole(response: string): boolean {
  const headEnd = response.indexOf('\r\n\r\n');
  const length = /content-length: (\d+)/i.exec(response)?.[1];
  return headEnd >= 0 && response.length >= headEnd + 4 + Number(length ?? 0);
}

/** Sends one request after another on a keep-alive socket, and resolves how many were answered. */
function runClient(port: number, request: Buffer, until: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
    let count = 0;
    let response = '';
    socket.on('data', (chunk: string) => {
      response += chunk;
      if (!isWhole(response)) return;
      if (!response.startsWith('HTTP/1.1 201'))
        return void socket.destroy(new Error(`Not a 201: ${response}`));
      response = '';
      count++;
      if (performance.now() < until) return void socket.write(request);
      resolve(count);
      socket.destroy();
    });
    socket.on('error', reject).on('close', () => reject(new Error('The server closed a connection.')));
    socket.write(request);
  });
}

export async function runLoad(port: number, path: string, clients: number, seconds: number): Promise<Tally> {
  const started = performance.now();
  const until = started + seconds * 1000;
  const counts = await Promise.all(
    Array.from({ length: clients }, () => runClient(port, requestTo(path), until)),
  );
  const count = counts.reduce((sum, each) => sum + each, 0);
  return { count, seconds: (performance.now() - started) / 1000 };
}
