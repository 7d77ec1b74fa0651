import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export type CommitFault = 'never arrives' | 'reply is lost' | 'reply never comes';

/** Passes MySQL traffic on to the server at `url`, spoils the first COMMIT, and resolves its own address. */
export async function spoilFirstCommit(url: string, fault: CommitFault): Promise<string> {
  const target = new URL(url);
  const sockets: Socket[] = [];
  let armed = true;
  const relay = createServer((client) => {
    const server = connect(Number(target.port), target.hostname);
    let struck = false;
    sockets.push(client, server);
    for (const socket of [client, server]) socket.on('error', () => socket.destroy());
    client.on('close', () => server.end());
    server.on('close', () => client.destroy());
    client.on('data', (data) => {
      if (armed && data.includes('COMMIT')) [armed, struck] = [false, true];
      if (struck && fault === 'never arrives') client.destroy();
      else server.write(data);
    });
    server.on('data', (data) => {
      if (!struck) client.write(data);
      else if (fault === 'reply is lost') client.destroy();
    });
  });
  await once(relay.listen(0, target.hostname), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    relay.close();
  });
  const own = new URL(url);
  own.port = String((relay.address() as AddressInfo).port);
  return own.href;
}
