import { setTimeout } from 'node:timers/promises';
import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  inTransaction,
  isInTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { boom, tick } from '../harness/promises.ts';
import type { Fixture } from '../harness/suite.ts';
import type { Delay, Step } from './tree.ts';

const BLOCKS = {
  inTransaction,
  skipTransaction,
  independent: (body: () => Promise<void>) => transaction(body, { independent: true }),
};
const DELAYS: Record<Delay, () => Promise<unknown>> = {
  microtask: async () => {},
  tick,
  timer: () => setTimeout(2),
};
const EXPECTED_CODES = new Set(['ROLLBACK_ONLY', 'TRANSACTION_FINISHED', 'SECOND_STATEMENT']);

/** What a program runs on. Its own `transaction`, if it has one, opens the blocks of that kind. */
export interface Subject extends Pick<Fixture, 'insert' | 'read' | 'fail'> {
  readonly transaction?: (body: () => Promise<void>, path: string) => Promise<unknown>;
}

/** Runs one program on a real database, and notes all that it is told. */
export class Run {
  /** Writes whose statement succeeded. */
  readonly written: string[] = [];
  readonly afterCommit: string[] = [];
  readonly batched: string[] = [];
  readonly afterRollback: string[] = [];
  readonly completions: string[] = [];
  /** Errors that no step explains, such as a deadlock, or the server's refusal of a control statement. */
  readonly surprises: unknown[] = [];

  readonly #fixture: Subject;
  readonly #cancelled = new Set<unknown>();
  readonly #loose: Promise<unknown>[] = [];
  readonly #addToBatch = batchAfterCommit((names: string[]) => this.batched.push(...names));

  constructor(fixture: Subject) {
    this.#fixture = fixture;
  }

  /** Resolves whether the step succeeded, once all that it left behind has ended too. */
  async toEnd(step: Step): Promise<boolean> {
    const succeeded = await this.#caught(this.#step(step, 'r'));
    while (this.#loose.length > 0) await this.#loose.pop();
    return succeeded;
  }

  #caught(work: Promise<unknown>): Promise<boolean> {
    const result = work.then(
      () => true,
      (error) => {
        const explained =
          error === boom ||
          this.#cancelled.has(error) ||
          EXPECTED_CODES.has(error.code) ||
          /no_such_table/.test(error.message);
        if (!explained) this.surprises.push(error);
        return false;
      },
    );
    this.#loose.push(result);
    return result;
  }

  /** A block that fails cancels a statement of its own that is slow. A cancel in an open block has hit the wrong one. */
  async #statement(sent: PromiseLike<unknown>): Promise<unknown> {
    try {
      return await sent;
    } catch (error) {
      if (/canceling statement due to user request/.test(error.message) && !isInTransaction())
        this.#cancelled.add(error);
      throw error;
    }
  }

  /** The library may give up on a body, so every run of steps is kept track of. */
  #steps(steps: readonly Step[], path: string): Promise<void> {
    const work = (async () => {
      for (const [index, step] of steps.entries()) await this.#step(step, `${path}.${index}`);
    })();
    void this.#caught(work);
    return work;
  }

  async #write(name: string): Promise<void> {
    await this.#statement(this.#fixture.insert(name));
    this.written.push(name);
    await afterCommit(() => this.afterCommit.push(name));
    await this.#addToBatch(name);
    await afterRollback(() => this.afterRollback.push(name));
    await afterCompletion((outcome) => this.completions.push(`${name} ${outcome}`));
  }

  async #step(step: Step, path: string): Promise<unknown> {
    switch (step.do) {
      case 'write':
        return this.#write(path);
      case 'read':
        return this.#statement(this.#fixture.read());
      case 'fail':
        return this.#statement(this.#fixture.fail());
      case 'throw':
        throw boom;
      case 'yield':
        return tick();
      case 'catch':
        return this.#caught(this.#steps(step.steps, path));
      case 'all':
        return Promise.all(step.branches.map((steps, index) => this.#steps(steps, `${path}/${index}`)));
      case 'late':
        return void this.#caught(DELAYS[step.delay]().then(() => this.#steps(step.steps, path)));
      case 'abort': {
        const controller = new AbortController();
        void this.#caught(DELAYS[step.delay]().then(() => controller.abort(boom)));
        return transaction(() => this.#steps(step.steps, path), { signal: controller.signal });
      }
      case 'beforeCommit':
        return void this.#caught(beforeCommit(() => this.#steps(step.steps, path)));
      case 'transaction': {
        const body = () => this.#steps(step.steps, path);
        return this.#fixture.transaction?.(body, path) ?? transaction(body);
      }
      default:
        return BLOCKS[step.do](() => this.#steps(step.steps, path));
    }
  }
}
