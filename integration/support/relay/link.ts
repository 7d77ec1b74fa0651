import type { Socket } from 'node:net';
import { DelayLine } from './delay-line.ts';
import type { ArmedFault } from './fault.ts';
import { asksForAnswer, MessageReader, openingOf, StatementTracker, typeOf } from './protocol.ts';

export type CancelHandling = 'pass' | 'close' | 'stall';

export interface LinkObserver {
  session(): void;
  cancelRequest(): CancelHandling;
  roundTrip(): void;
  statement(text: string): void;
  faultFor(text: string): ArmedFault | undefined;
  closed(link: Link): void;
}

/** A fault on its way: it waits for the end of its statement's pipeline, then perhaps for the answer. */
interface Trouble {
  phase: 'sending' | 'awaiting answer' | 'struck';
  armed: ArmedFault;
  statement: string;
  heldForServer: Buffer[];
  heldForClient: Buffer[];
}

/** One client's connection, and its twin to the server. */
export class Link {
  readonly #client: Socket;
  readonly #server: Socket;
  readonly #observer: LinkObserver;
  readonly #toServer: DelayLine;
  readonly #fromClient = new MessageReader();
  readonly #fromServer = new MessageReader();
  readonly #statements = new StatementTracker();
  #opened = false;
  #turn: 'sending' | 'waiting' | 'answered' = 'waiting';
  /** ReadyForQuery messages that the server owes. */
  #owed = 0;
  #outgoing: Buffer[] = [];
  #trouble: Trouble | undefined;

  constructor(client: Socket, server: Socket, delay: number, observer: LinkObserver) {
    this.#client = client;
    this.#server = server;
    this.#observer = observer;
    this.#toServer = new DelayLine(delay);
    client.on('data', (chunk: Buffer) => this.#readClient(chunk));
    server.on('data', (chunk: Buffer) => this.#readServer(chunk));
    for (const socket of [client, server]) {
      // An error is followed by `close`, which is passed on.
      socket.on('error', () => {});
      socket.on('end', () => this.#passOnClosing());
      socket.on('close', () => this.#passOnClosing());
    }
  }

  destroy(): void {
    this.#client.destroy();
    this.#server.destroy();
  }

  #readClient(chunk: Buffer): void {
    this.#fromClient.push(chunk);
    for (let message; (message = this.#fromClient.next(this.#opened));) {
      if (this.#opened) this.#relay(message);
      else this.#open(message);
    }
    this.#flush();
  }

  #open(message: Buffer): void {
    const opening = openingOf(message);
    if (opening === 'encryption') return void this.#client.write('N');
    if (opening === 'session') this.#observer.session();
    const handling = opening === 'cancel' ? this.#observer.cancelRequest() : 'pass';
    if (handling === 'close') this.destroy();
    if (handling !== 'pass') return;
    this.#opened = true;
    this.#owed = 1;
    this.#outgoing.push(message);
  }

  #relay(message: Buffer): void {
    const type = typeOf(message);
    if (this.#turn === 'answered' && type !== 'p' && type !== 'X') this.#observer.roundTrip();
    this.#turn = asksForAnswer(type) ? 'waiting' : 'sending';

    const statement = this.#statements.statementOf(message);
    if (statement !== undefined) this.#meet(statement);

    const trouble = this.#trouble;
    if (trouble && trouble.phase !== 'sending') return void trouble.heldForServer.push(message);
    this.#send(message);
    if (!trouble || !asksForAnswer(type)) return;
    if (trouble.armed.fault.when === 'during') this.#strike(trouble);
    else trouble.phase = 'awaiting answer';
  }

  #meet(statement: string): void {
    this.#observer.statement(statement);
    const armed = this.#trouble ? undefined : this.#observer.faultFor(statement);
    if (!armed) return;
    this.#trouble = { phase: 'sending', armed, statement, heldForServer: [], heldForClient: [] };
    if (armed.fault.when === 'before') this.#strike(this.#trouble);
  }

  #send(message: Buffer): void {
    if ('QS'.includes(typeOf(message))) this.#owed++;
    this.#outgoing.push(message);
  }

  #flush(): void {
    if (this.#outgoing.length === 0) return;
    const bytes = Buffer.concat(this.#outgoing);
    this.#outgoing = [];
    this.#toServer.add(() => this.#server.write(bytes));
  }

  #readServer(chunk: Buffer): void {
    let wantsCopyData = false;
    this.#fromServer.push(chunk);
    for (let message; (message = this.#fromServer.next());) {
      if (typeOf(message) === 'Z') this.#owed--;
      if (typeOf(message) === 'G') wantsCopyData = true;
    }

    const trouble = this.#trouble;
    if (!trouble) return this.#deliver(chunk);
    trouble.heldForClient.push(chunk);
    if (trouble.phase === 'awaiting answer' && (this.#owed <= 0 || wantsCopyData)) this.#strike(trouble);
  }

  #deliver(chunk: Buffer): void {
    if (this.#turn === 'waiting') this.#turn = 'answered';
    if (this.#client.write(chunk) || this.#server.isPaused()) return;
    this.#server.pause();
    this.#client.once('drain', () => this.#server.resume());
  }

  #strike(trouble: Trouble): void {
    trouble.phase = 'struck';
    this.#flush();
    const { action } = trouble.armed.fault;
    if (action === 'cut' && !this.#client.destroyed) this.#client.resetAndDestroy();
    if (action === 'half-close') this.#client.end();
    trouble.armed.markStruck(trouble.statement, () => this.#resume(trouble));
  }

  #resume(trouble: Trouble): void {
    this.#trouble = undefined;
    for (const chunk of trouble.heldForClient) this.#deliver(chunk);
    for (const message of trouble.heldForServer) this.#send(message);
    this.#flush();
    this.#passOnClosing();
  }

  /** Tells each side that the other has gone, unless a fault hides that. */
  #passOnClosing(): void {
    const [client, server, trouble] = [this.#client, this.#server, this.#trouble];
    if (gone(server)) {
      // The answer that the fault waits for will never come.
      if (trouble?.phase === 'awaiting answer') this.#strike(trouble);
      if (trouble?.phase !== 'struck') client.end();
      server.destroy();
    }
    if (gone(client)) {
      if (trouble) client.destroy();
      if (!trouble?.armed.fault.keepServer) this.#toServer.add(() => server.end());
      if (client.destroyed) server.resume();
    }
    if (client.destroyed && server.destroyed) this.#observer.closed(this);
  }
}

const gone = (socket: Socket) => socket.readableEnded || socket.destroyed;
