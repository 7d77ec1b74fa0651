import type { EventEmitter } from 'node:events';

/** A borrowed client, and whether it is still alive. Whatever is sent on it is answered, once, however it dies. */
export abstract class Channel<Client extends EventEmitter, Answer> {
  readonly client: Client;
  #roundTrips = 0;
  #lost: { readonly error: unknown } | undefined = undefined;
  #cancelling: Promise<void> | undefined = undefined;
  #answer: ((answer: Answer) => void) | undefined = undefined;

  constructor(client: Client) {
    this.client = client;
    client.on('error', this.cut);
  }

  /** Those that `takeRoundTrips` has yet to return. */
  protected get roundTrips(): number {
    return this.#roundTrips;
  }

  get lost(): { readonly error: unknown } | undefined {
    return this.#lost;
  }

  /** Nothing may be sent until this is over, or the cancel could hit it. */
  get cancelling(): Promise<void> | undefined {
    return this.#cancelling;
  }

  /** Those since the last call. */
  takeRoundTrips(): number {
    const count = this.#roundTrips;
    this.#roundTrips = 0;
    return count;
  }

  /** Closes the connection, and answers what is under way with the first error. */
  readonly cut = (error: unknown): void => {
    if (this.#lost) return;
    this.#lost = { error };
    this.hangUp();
    this.#answer?.(this.lostAnswer(error));
  };

  /** Stops listening, before the client goes back to its pool. */
  leave(discard: boolean): void {
    this.client.off('error', this.cut);
    if (discard && !this.#lost) this.hangUp();
  }

  /** Closes the socket at once. The client keeps a listener, as it may still report errors. */
  protected abstract hangUp(): void;

  protected abstract lostAnswer(error: unknown): Answer;

  /** Calls `answer` if the connection is lost, now or before the next call. Returns whether it is still alive. */
  protected expect(answer: (answer: Answer) => void): boolean {
    this.#answer = answer;
    if (this.#lost) answer(this.lostAnswer(this.#lost.error));
    return !this.#lost;
  }

  countRoundTrip(): void {
    this.#roundTrips++;
  }

  /** `request` resolves false if it may yet arrive, which costs the connection. `what` names it for that error. */
  protected trackCancel(request: Promise<boolean>, what: string): void {
    const cancelling: Promise<void> = request
      .catch(() => true)
      .then((isOver) => {
        if (this.#cancelling === cancelling) this.#cancelling = undefined;
        if (!isOver) this.cut(new Error(`The connection was closed, because ${what} got no answer.`));
      });
    this.#cancelling = cancelling;
  }
}
