// The few frontend messages that are built here, not by pg.

function message(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(type), integer(body.length + 4, 4), body]);
}

function integer(value: number, bytes: number): Buffer {
  const buffer = Buffer.allocUnsafe(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

const string = (text: string): Buffer => Buffer.from(`${text}\0`);

const NONE = Buffer.alloc(2);

export const SYNC = message('S');
export const FLUSH = message('H');

export const parse = (name: string, text: string): Buffer => message('P', string(name), string(text), NONE);

export const execute = (portal: string): Buffer => message('E', string(portal), integer(0, 4));

export const closeStatement = (name: string): Buffer => message('C', string(`S${name}`));

/** Bind and Execute, with no Describe. A portal that has a name is closed again. */
export function run(name: string, portal: string, values: readonly string[] = []): Buffer {
  const encoded = values.flatMap((value) => [integer(Buffer.byteLength(value), 4), Buffer.from(value)]);
  const parameters = [NONE, integer(values.length, 2), Buffer.concat(encoded), NONE];
  const messages = [message('B', string(portal), string(name), ...parameters), execute(portal)];
  if (portal) messages.push(message('C', string(`P${portal}`)));
  return Buffer.concat(messages);
}
