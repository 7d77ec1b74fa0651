const MOMENTS = ['before', 'during', 'after'] as const;
const ACTIONS = ['cut', 'stall', 'half-close'] as const;

export interface Fault {
  /**
   * - `before`: the statement does not reach the server.
   * - `during`: it reaches the server with the rest of its pipeline, and the fault strikes at once.
   * - `after`: the fault strikes when the server has answered. The client gets none of that answer.
   */
  when: (typeof MOMENTS)[number];
  /**
   * - `cut`: the client's connection is reset.
   * - `stall`: nothing more passes, in either direction.
   * - `half-close`: the client reads the end of the stream, and what it still sends goes nowhere.
   */
  action: (typeof ACTIONS)[number];
  /** The server never learns that the client has gone, so its session and transaction stay open. */
  keepServer?: boolean;
}

export type Match = string | RegExp | ((statement: string) => boolean);

export interface FaultHandle {
  /** Resolves with the statement when the fault has struck. */
  readonly struck: Promise<string>;
  /** Ends a stall: what was held back goes on its way. */
  resume(): void;
  /** Withdraws a fault that has not met its statement. */
  disarm(): void;
}

export class ArmedFault {
  readonly fault: Fault;
  readonly struck: Promise<string>;
  readonly #match: Match;
  readonly #announce: (statement: string) => void;
  #resume: (() => void) | undefined;

  constructor(match: Match, fault: Fault) {
    if (!MOMENTS.includes(fault.when) || !ACTIONS.includes(fault.action)) {
      throw new TypeError(`A fault needs when (${MOMENTS.join(', ')}) and action (${ACTIONS.join(', ')}).`);
    }
    const { promise, resolve } = Promise.withResolvers<string>();
    this.fault = fault;
    this.struck = promise;
    this.#announce = resolve;
    this.#match = match;
  }

  matches(statement: string): boolean {
    const match = this.#match;
    if (typeof match === 'function') return match(statement);
    if (typeof match === 'string') return statement.toLowerCase().includes(match.toLowerCase());
    return statement.search(match) >= 0;
  }

  markStruck(statement: string, resume: () => void): void {
    if (this.fault.action === 'stall') this.#resume = resume;
    this.#announce(statement);
  }

  resume(): void {
    const resume = this.#resume;
    if (!resume) throw new Error('There is no stall to resume. Await `struck` first.');
    this.#resume = undefined;
    resume();
  }
}
