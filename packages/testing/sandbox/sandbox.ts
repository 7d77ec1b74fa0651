import { type Attachment, settlesWithin } from '#seam';
import { Activity } from './activity.js';
import { endedError, type Report, stillRunningError, TestTransactionError } from './errors.js';
import { SandboxDriver } from './sandbox-driver.js';

/** One test's hold on a database, from the moment it is made until `close`. */
export class Sandbox {
  readonly driver: SandboxDriver;
  readonly #attachment: Attachment;
  readonly #waitLimit: number;
  readonly #activity: Activity;
  readonly #problems: { what: string; error: unknown }[] = [];
  #closing: Promise<void> | undefined = undefined;
  #ending: Promise<void> | undefined = undefined;

  constructor(attachment: Attachment, waitLimit: number) {
    const report: Report = (what, error) => void this.#problems.push({ what, error });
    this.#attachment = attachment;
    this.#waitLimit = waitLimit;
    this.#activity = new Activity(attachment, report);
    this.driver = new SandboxDriver(attachment, this.#activity, waitLimit, report);
    attachment.substitute(this.driver);
  }

  /** Only the first call reports, so that a test can expect a failure and leave its `afterEach` as it is. */
  async rollback(): Promise<void> {
    if (this.#ending) return this.#ending;
    await (this.#ending = this.#end());
    if (this.#problems.length > 0) throw new TestTransactionError(this.#problems);
  }

  /** Work is refused until the rollback is through, and only then goes to the pool again. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #end(): Promise<void> {
    if (!(await settlesWithin(this.#activity.settled(), this.#waitLimit))) {
      this.#problems.push({ what: 'It left work behind', error: stillRunningError(this.#waitLimit) });
    }
    await this.close();
  }

  async #close(): Promise<void> {
    const reason = endedError();
    await this.driver.close(reason);
    this.#activity.stop(reason);
    this.#attachment.substitute(undefined);
  }
}
