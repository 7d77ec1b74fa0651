import { TransactionUsageError } from 'aftercommit';
import type { Boss } from './boss.js';
import { detached } from './detached.js';

const CHANNEL = 'aftercommit_outbox';

/** Wakes other processes. It speaks through pg-boss's connections, so no user's transaction holds a NOTIFY. */
export class Notifier {
  readonly #boss: Boss;
  readonly #report: (error: unknown) => void;
  readonly #due = new Set<string>();
  #sending: Promise<void> | undefined = undefined;

  constructor(boss: Boss, report: (error: unknown) => void) {
    this.#boss = boss;
    this.#report = report;
  }

  send(task: string): void {
    this.#due.add(task);
    this.#sending ??= detached(() => this.#sendDue());
  }

  async flush(): Promise<void> {
    await this.#sending;
  }

  /** After a reconnect, `wake` gets no task: any of them may have been missed. */
  listen(wake: (task?: string) => void): Promise<{ close(): Promise<void> }> {
    const db = this.#boss.getDb();
    if (db.listen) return db.listen(CHANNEL, wake, () => wake());
    throw new TransactionUsageError(
      'The outbox did not start: with notify: true it must listen, and the "db" of its pg-boss cannot. ' +
        'Give pg-boss a connection string, or leave "notify" out.',
    );
  }

  async #sendDue(): Promise<void> {
    while (this.#due.size > 0) {
      const tasks = [...this.#due];
      this.#due.clear();
      await this.#boss
        .getDb()
        .executeSql('select pg_notify($1, task) from unnest($2::text[]) as task', [CHANNEL, tasks])
        .catch(this.#report);
    }
    this.#sending = undefined;
  }
}
