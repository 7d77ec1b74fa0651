import type { DatabaseOptions } from 'aftercommit';

export interface PgOptions extends DatabaseOptions {
  /** Whether BEGIN, settings, SAVEPOINT and RELEASE are sent together with the next statement. Default: true. */
  readonly piggyback?: boolean | undefined;
  /** Milliseconds to wait for the reply to COMMIT. Default: 60 000. */
  readonly commitTimeout?: number | undefined;
  /** Milliseconds to spend finding out what became of a COMMIT whose reply is lost. Default: 10 000. */
  readonly resolveTimeout?: number | undefined;
}
