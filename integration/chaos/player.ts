import { CommitUnknownError } from 'aftercommit';
import type { Call, Ledger } from './ledger.ts';
import { leaveMark } from './marks.ts';
import { ATTEMPTS, PLAIN_WRITES, type Block, type Step, type Write } from './plan.ts';
import type { Subject } from './subject.ts';

const SQL = {
  read: 'select count(*) from inserted where mark = 0',
  miss: 'update updated set done = true where mark < 0',
  failure: 'select 1 / 0',
  sleep: 'select pg_sleep(0.03)',
};

interface Place {
  readonly call: Call;
  readonly attempt: number;
  /** The attempt of the whole tree, which picks the marks. */
  readonly round: number;
  readonly direct: boolean;
}

const ignore = (): void => {};

/** Runs trees on one subject, and writes down what it is told. */
export class Player {
  readonly #subject: Subject;
  readonly #ledger: Ledger;
  readonly #watchServer: () => () => boolean;
  readonly #calls = new Set<Promise<void>>();

  /** `watchServer` returns a test of whether the server has stayed up since. */
  constructor(subject: Subject, ledger: Ledger, watchServer: () => () => boolean) {
    this.#subject = subject;
    this.#ledger = ledger;
    this.#watchServer = watchServer;
  }

  play(tree: Block): Promise<void> {
    return this.#open(tree, undefined);
  }

  /** An independent transaction may outlive the tree that started it. */
  async finish(): Promise<void> {
    while (this.#calls.size > 0) await Promise.all(this.#calls);
  }

  #open(block: Block, round: number | undefined): Promise<void> {
    const { database } = this.#subject;
    const call: Call = { ending: 'running', plain: false, serverStayedUp: true, attempts: 0 };
    this.#ledger.calls.push(call);
    call.plain = block.kind !== 'skip' && isPlain(block);
    const stayedUp = this.#watchServer();
    const body = (): Promise<void> => {
      const attempt = ++call.attempts;
      return this.#body(block, { call, attempt, round: round ?? attempt, direct: true });
    };
    const { timeout } = block;
    const retry = block.conflicts ? { attempts: ATTEMPTS } : undefined;
    const opened =
      block.kind === 'skip'
        ? database.skipTransaction(body, { timeout })
        : database.transaction(body, { timeout, retry, independent: block.kind === 'independent' });

    const end = (ending: Call['ending']): void => {
      Object.assign(call, { ending, serverStayedUp: stayedUp() });
      this.#calls.delete(ended);
    };
    const ended = opened.then(
      () => end('resolved'),
      (error: unknown) => end(error instanceof CommitUnknownError ? 'unknown' : 'rejected'),
    );
    this.#calls.add(ended);
    return ended;
  }

  async #body(block: Block, place: Place): Promise<void> {
    const steps = async (): Promise<void> => {
      if (block.parallel) await Promise.all(block.steps.map((step) => this.#step(step, place)));
      else for (const step of block.steps) await this.#step(step, place);
    };
    await (block.deferred ? this.#subject.database.beforeCommit(steps) : steps());
    if (block.conflicts && place.attempt === 1) await this.#subject.run('select conflict()');
    if (block.throws) throw new Error('The plan says so.');
  }

  async #step(step: Step, place: Place): Promise<unknown> {
    if (step.kind === 'write') return this.#write(step, place);
    if (step.kind === 'burst') return Promise.all(step.statements.map((each) => this.#step(each, place)));
    if (!('steps' in step)) return this.#subject.run(SQL[step.kind]);
    if (step.kind === 'independent') return this.#open(step, place.round);
    const open = this.#subject.database[step.kind === 'joined' ? 'inTransaction' : 'transaction'];
    const block = open(() => this.#body(step, { ...place, direct: false }), { timeout: step.timeout });
    return step.caught ? block.catch(ignore) : block;
  }

  /** The callbacks come first, so that no row can exist without them. */
  #write({ how, mark, swallowed }: Write, { round, ...place }: Place): Promise<unknown> {
    const { database, run } = this.#subject;
    const entry = { ...place, mark: mark + round - 1, afterCommit: 0, afterRollback: 0 };
    this.#ledger.entries.push(entry);
    database.afterCommit(() => entry.afterCommit++);
    database.afterRollback(() => entry.afterRollback++);
    const written = leaveMark(run, how, entry.mark);
    return swallowed ? written.catch(ignore) : written;
  }
}

/** Whether a commit of `block` is sure to follow a plain INSERT, UPDATE or DELETE. */
function isPlain({ steps }: Block): boolean {
  const statements = steps.flatMap((step) => (step.kind === 'burst' ? step.statements : step));
  return statements.some(
    (step) => step.kind === 'miss' || (step.kind === 'write' && PLAIN_WRITES.some((how) => how === step.how)),
  );
}
