import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * Treats prepared statements as PgBouncer does from 1.21: a backend has one for each text, whatever its clients
 * call it, and keeps it when they close theirs.
 */
export async function sharingStatements(directUrl: string) {
  const url = new URL(directUrl);
  const [host, port] = [url.hostname, Number(url.port)];
  const byText = new Map<string, string>();
  const byName = new Map<string, string>();
  const share = (text: string): string => {
    byText.set(text, `shared_${byText.size}`);
    return byText.get(text)!;
  };

  function rewrite(type: string, body: string): string {
    const [first, second, ...rest] = body.split('\0');
    if (type === 'C' && first[0] === 'S') return 'Snone\0';
    if (type === 'B') return [first, byName.get(second) ?? second, ...rest].join('\0');
    if (type !== 'P' || first === '') return body;
    const known = byText.get(second);
    byName.set(first, known ?? share(second));
    // An empty Parse gets the client its ParseComplete.
    return (known ? ['', '', ...rest] : [byName.get(first), second, ...rest]).join('\0');
  }

  const listener = createServer({ noDelay: true }, (client) => {
    const server = connect({ host, port, noDelay: true });
    client.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => client.destroy()).pipe(client);
    let pending = Buffer.alloc(0);
    // The first message has no type.
    let start = 0;
    client.on('data', (chunk: Buffer) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= start + 4 && pending.length >= start + pending.readInt32BE(start)) {
        const end = start + pending.readInt32BE(start);
        const head = Buffer.from(pending.subarray(0, start + 4));
        const body = rewrite(head.toString('latin1', 0, start), pending.toString('latin1', start + 4, end));
        head.writeInt32BE(body.length + 4, start);
        server.write(Buffer.concat([head, Buffer.from(body, 'latin1')]));
        pending = pending.subarray(end);
        start = 1;
      }
    });
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void listener.close());
  url.host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return {
    through: url.href,
    /** SQL that leaves the backend as another client would that had prepared `text`. */
    prepareElsewhere: (text: string) => `prepare ${share(text)} as ${text}`,
  };
}
