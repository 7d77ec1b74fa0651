import type { Random } from './random.ts';

/** These must never end unknown while the server stays up. */
export const PLAIN_WRITES = ['insert', 'update', 'delete'] as const;
const WRITES = [...PLAIN_WRITES, ...PLAIN_WRITES, 'hidden in a select', 'several statements'] as const;

export type WriteKind = (typeof WRITES)[number];

export interface Write {
  readonly kind: 'write';
  readonly how: WriteKind;
  /** The mark that the first attempt leaves. A second attempt leaves the next one. */
  readonly mark: number;
  /** Its failure is caught with no savepoint between. */
  readonly swallowed: boolean;
}

export interface Block {
  readonly kind: 'transaction' | 'independent' | 'skip' | 'savepoint' | 'joined';
  readonly steps: readonly Step[];
  /** The steps run under `Promise.all`. */
  readonly parallel: boolean;
  /** The steps run in `beforeCommit`. */
  readonly deferred: boolean;
  /** The body throws at its end. */
  readonly throws: boolean;
  /** The caller catches its failure and goes on. */
  readonly caught: boolean;
  /** The first attempt ends in a serialization failure, and is retried. */
  readonly conflicts: boolean;
  /** A timeout so short that it races the statements. */
  readonly timeout: number | undefined;
}

/** Statements of one block that are all issued at once, and so share a pipeline. */
export interface Burst {
  readonly kind: 'burst';
  readonly statements: readonly Step[];
}

export type Step = Write | Block | Burst | { readonly kind: 'read' | 'miss' | 'failure' | 'sleep' };

export const ATTEMPTS = 2;
const MAX_DEPTH = 3;

/** Makes random transaction trees, in which each write has a mark of its own. */
export class Planner {
  readonly writes: Write[] = [];
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  tree(): Block {
    return this.#block(this.#random.percent(8) ? 'skip' : 'transaction', 0);
  }

  #block(kind: Block['kind'], depth: number): Block {
    const random = this.#random;
    const timeout = random.percent(4) ? 1 + random.below(150) : undefined;
    if (kind === 'skip') {
      const flags = { parallel: false, deferred: false, throws: false, caught: true, conflicts: false };
      return { kind, steps: [this.#write()], timeout, ...flags };
    }
    const outermost = kind === 'transaction' || kind === 'independent';
    return {
      kind,
      steps: Array.from({ length: 1 + random.below(depth === 0 ? 4 : 2) }, () => this.#step(depth)),
      parallel: random.percent(25),
      deferred: outermost && random.percent(8),
      throws: random.percent(outermost ? 8 : 20),
      caught: outermost || random.percent(75),
      conflicts: kind === 'transaction' && random.percent(5),
      timeout,
    };
  }

  #step(depth: number): Step {
    const random = this.#random;
    if (depth < MAX_DEPTH && random.percent(30)) {
      const kind = random.percent(8)
        ? 'independent'
        : random.pick(['savepoint', 'savepoint', 'joined'] as const);
      return this.#block(kind, depth + 1);
    }
    if (!random.percent(8)) return this.#statement();
    return {
      kind: 'burst',
      statements: Array.from({ length: 2 + random.below(7) }, () => this.#statement()),
    };
  }

  #statement(): Step {
    const random = this.#random;
    if (random.percent(80)) return this.#write();
    return { kind: random.pick(['read', 'read', 'read', 'miss', 'miss', 'sleep', 'failure'] as const) };
  }

  #write(): Write {
    const how = this.#random.pick(WRITES);
    const mark = this.writes.length * ATTEMPTS;
    const write = { kind: 'write', how, mark, swallowed: this.#random.percent(15) } as const;
    this.writes.push(write);
    return write;
  }
}
