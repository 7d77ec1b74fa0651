import { type Attachment, settlesWithin } from '#seam';
import { Activity } from './activity.js';
import {
  endedError,
  innerStillOpenError,
  type Report,
  stillRunningError,
  TestTransactionError,
} from './errors.js';
import { SandboxDriver } from './sandbox-driver.js';

/** One test's hold on a database, from the moment it is made until `close`. One in an `outer` takes over from that. */
export class Sandbox {
  readonly driver: SandboxDriver;
  readonly #attachment: Attachment;
  readonly #waitLimit: number;
  readonly #outer: Sandbox | undefined;
  readonly #activity: Activity;
  readonly #problems: { what: string; error: unknown }[] = [];
  #inner: Sandbox | undefined = undefined;
  #closing: Promise<void> | undefined = undefined;
  #ending: Promise<void> | undefined = undefined;

  constructor(attachment: Attachment, waitLimit: number, outer: Sandbox | undefined) {
    // What goes wrong on the connection that they share fails the innermost alone.
    const report: Report = (what, error) => void this.innermost.#problems.push({ what, error });
    this.#attachment = attachment;
    this.#waitLimit = waitLimit;
    this.#outer = outer;
    this.#activity = new Activity(attachment, report, () => !this.#inner);
    this.driver = new SandboxDriver(attachment, this.#activity, waitLimit, report, outer?.driver);
    if (outer) outer.#inner = this;
    attachment.substitute(this.driver);
  }

  get innermost(): Sandbox {
    return this.#inner?.innermost ?? this;
  }

  get isEnding(): boolean {
    return (this.#ending ?? this.#closing) !== undefined;
  }

  /** Resolves whether all work under way has ended within its `waitLimit`. */
  settles(): Promise<boolean> {
    return settlesWithin(this.innermost.#activity.settled(), this.#waitLimit);
  }

  /** Only the first call reports, so that a test can expect a failure and leave its `afterEach` as it is. */
  async rollback(): Promise<void> {
    if (this.#ending) return this.#ending;
    await (this.#ending = this.#end());
    if (this.#problems.length > 0) throw new TestTransactionError(this.#problems);
  }

  /** Work is refused until the rollback is through, and only then goes to the outer one or the pool again. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #end(): Promise<void> {
    if (this.#inner && !this.#inner.isEnding) {
      this.#problems.push({ what: 'It ended too early', error: innerStillOpenError() });
    }
    // Once it is closed, work under way is another's.
    if (!this.#closing && !(await this.settles())) {
      this.#problems.push({ what: 'It left work behind', error: stillRunningError(this.#waitLimit) });
    }
    await this.close();
  }

  async #close(): Promise<void> {
    if (this.#inner) await this.#inner.close();
    const reason = endedError();
    await this.driver.close(reason);
    this.#activity.stop(reason);
    if (this.#outer) this.#outer.#inner = undefined;
    this.#attachment.substitute(this.#outer?.driver);
  }
}
