// The framing of PostgreSQL's protocol: https://www.postgresql.org/docs/current/protocol-message-formats.html

const CANCEL_REQUEST = 80877102;
const ENCRYPTION_REQUESTS = [80877103, 80877104];

/** Cuts a stream of bytes into messages. */
export class MessageReader {
  #chunks: Buffer[] = [];
  #size = 0;

  push(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
  }

  /** The next message, if all of it is here. Those that open a connection have no type byte. */
  next(typed = true): Buffer | undefined {
    const lengthAt = typed ? 1 : 0;
    const header = this.#peek(lengthAt + 4);
    if (!header) return undefined;
    const size = lengthAt + Math.max(4, header.readUInt32BE(lengthAt));
    const bytes = this.#peek(size);
    if (!bytes) return undefined;
    if (bytes.length > size) this.#chunks[0] = bytes.subarray(size);
    else this.#chunks.shift();
    this.#size -= size;
    return bytes.subarray(0, size);
  }

  #peek(size: number): Buffer | undefined {
    if (this.#size < size) return undefined;
    if ((this.#chunks[0]?.length ?? 0) < size) this.#chunks = [Buffer.concat(this.#chunks)];
    return this.#chunks[0];
  }
}

export const typeOf = (message: Buffer) => String.fromCharCode(message.readUInt8(0));

export function openingOf(message: Buffer): 'cancel' | 'encryption' | 'session' {
  const code = message.length >= 8 ? message.readUInt32BE(4) : 0;
  if (code === CANCEL_REQUEST) return 'cancel';
  return ENCRYPTION_REQUESTS.includes(code) ? 'encryption' : 'session';
}

/** Query, Sync, Flush, CopyDone, CopyFail and a password: after these a client waits for the server. */
export const asksForAnswer = (type: string) => 'QSHcfp'.includes(type);

/** Follows one session's prepared statements, to tell which statement a message begins. */
export class StatementTracker {
  readonly #prepared = new Map<string, string>();
  #justParsed: string | undefined;

  statementOf(message: Buffer): string | undefined {
    switch (typeOf(message)) {
      case 'Q':
        return message.toString('utf8', 5, message.length - 1);
      case 'P': {
        const [name, text] = twoStrings(message);
        this.#prepared.set(name, text);
        this.#justParsed = name;
        return text;
      }
      case 'B': {
        const [, name] = twoStrings(message);
        const seen = name === this.#justParsed;
        this.#justParsed = undefined;
        return seen ? undefined : this.#prepared.get(name);
      }
      default:
        return undefined;
    }
  }
}

function twoStrings(message: Buffer): [string, string] {
  const first = message.indexOf(0, 5);
  const second = message.indexOf(0, first + 1);
  return [message.toString('utf8', 5, first), message.toString('utf8', first + 1, second)];
}
