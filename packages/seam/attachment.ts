import { isDeepStrictEqual } from 'node:util';
import { batchPerDatabase } from '../api/batch-per-database.js';
import { bindDatabase } from '../api/database.js';
import { defaultDatabase, noDatabaseError } from '../api/default-database.js';
import { OpenTransactions } from '../api/open-transactions.js';
import type { BatchOptions, Database, DatabaseOptions } from '../core/api.js';
import { createBatch } from '../core/callbacks/register.js';
import { callingAttempt, visibleScope } from '../core/context.js';
import type { Connection, Driver } from '../core/driver.js';
import { Engine } from '../core/engine.js';
import { currentFrame } from '../core/frames.js';
import { ATTACHMENT } from '../core/protocol.js';
import { refTo } from './scope-ref.js';
import type { Attachment, BatchHandler, BatchKind } from './types.js';

/** Makes a database of `driver`. The caller has checked the options. */
export function attach(driver: Driver, options: DatabaseOptions = {}): Attachment {
  const engine = new Engine(driver, options, new OpenTransactions(options), bindDatabase);
  const attachment: Attachment = {
    database: engine.database,
    name: engine.name,
    options: engine.options,
    waitLimit: engine.waitLimit,
    get driver() {
      return engine.driver;
    },
    get isAttached() {
      return engine.isAttached;
    },
    get isSubstituted() {
      return engine.isSubstituted;
    },
    get tracers() {
      return engine.tracers;
    },

    current: () => refTo(engine, visibleScope(engine)),
    route() {
      const scope = visibleScope(engine);
      if (scope && scope.attempt.admit(scope) !== 'outside') return refTo(engine, scope);
      return engine.isSubstituted ? refTo(engine, undefined) : undefined;
    },
    caller: () => callingAttempt(engine)?.root.handle,
    callersConnections() {
      const connections: (Connection | undefined)[] = [];
      for (let attempt = callingAttempt(engine); attempt; attempt = attempt.caller) {
        connections.push(attempt.connection.held);
      }
      return connections;
    },
    borrow: (acquire, giveBack) => engine.borrow(callingAttempt(engine), acquire, giveBack),
    transactionsEnded: () => engine.transactions.whenZero(),

    substitute: (substitute) => engine.substitute(substitute),
    addTracer: (tracer) => engine.addTracer(tracer),
    batch: (kind, handler, batchOptions) => createBatch(engine, kind, handler, batchOptions),
    reattach(given) {
      warnOfIgnoredOptions(engine, given);
      engine.attach();
    },
    onDetach: (unhook) => engine.onDetach(unhook),
  };
  Object.defineProperty(engine.database, ATTACHMENT, { value: attachment });
  return attachment;
}

function warnOfIgnoredOptions({ name, options }: Engine, given: DatabaseOptions | undefined): void {
  const kept = new Map<string, unknown>(Object.entries(options));
  const ignored = Object.entries(given ?? {})
    .filter(([key, value]) => value !== undefined && !isDeepStrictEqual(value, kept.get(key)))
    .map(([key]) => key);
  if (ignored.length === 0) return;
  process.emitWarning(
    `Database "${name}" is already attached, so it keeps its options: ${ignored.join(', ')}.`,
    {
      type: 'AftercommitWarning',
      code: 'ALREADY_ATTACHED',
    },
  );
}

/** That of `database`, or of the one that top-level functions use. Throws if there is none. */
export function attachmentOf(database: Database | undefined = defaultDatabase()): Attachment {
  if (!database) throw noDatabaseError();
  return (database as Database & { readonly [ATTACHMENT]: Attachment })[ATTACHMENT];
}

/** The databases on which the running code sees a transaction, open or ended. The innermost comes first. */
export function attachmentsInSight(): Attachment[] {
  const attachments: Attachment[] = [];
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (!frame.suspended) attachments.push(attachmentOf(frame.entry.database));
  }
  return attachments;
}

/** As `Attachment.batch`, for items that belong to no transaction. Failures go to the default database, if any. */
export function batchOutsideDatabases<Item>(
  kind: BatchKind,
  handler: BatchHandler<Item>,
  options?: BatchOptions,
): (item: Item) => Promise<void> {
  return batchPerDatabase(
    defaultDatabase,
    (database) => attachmentOf(database).batch(kind, handler, options),
    createBatch(undefined, kind, handler, options),
  );
}
