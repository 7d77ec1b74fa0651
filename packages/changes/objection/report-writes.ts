import { type Attachment, attachmentOf, ignore, summarize } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import type { Journal } from '../journal.js';
import { isSilenced } from '../silence.js';
import { entriesOf, type Reading } from './entries.js';
import {
  type Builder,
  type Compiled,
  attachmentOfKnex,
  callAsKnex,
  type Instance,
  type ModelQuery,
  scopeOfTrx,
} from './objection-insides.js';
import { compileReturning, isNullIdError, type ReturnedRows, splitResult } from './returning-sql.js';

type ModelJournal = Journal<Instance, string>;

const WRITE_METHODS = ['insert', 'update', 'del'];

/** Runs the builder as knex would, past the hook on it, and with `compiled` in place of its own SQL. */
function runPlain(builder: Builder, compiled?: Compiled): Promise<unknown> {
  const prototype = Object.getPrototypeOf(builder) as Builder;
  const run = compiled ? (Object.create(builder, { toSQL: { value: () => compiled } }) as Builder) : builder;
  return new Promise((resolve, reject) => void prototype.then.call(run, resolve, reject));
}

/** A write that can still be undone fails with its report. One that is committed must not seem to have failed. */
async function report(
  journal: ModelJournal,
  attachment: Attachment,
  { entries, errors }: Reading,
): Promise<void> {
  const { database } = attachment;
  const [cause] = errors;
  const canBeUndone = database.isInTransaction() && !attachment.current().isBeyondRollback;
  if (errors.length > 0 && canBeUndone) throw cause;
  if (entries.length > 0) await journal.submit(attachment, entries);
  if (errors.length === 0) return;
  const message = `The write to "${journal.name}" is committed, but not all of its rows were reported`;
  await database.afterCommit(() => Promise.reject(new Error(`${message}: ${summarize(cause)}`, { cause })));
}

/** The builder, and so knex's events and Objection's hooks, resolve what they would have without the extra columns. */
async function runAndReport(
  journal: ModelJournal,
  attachment: Attachment,
  write: Builder,
  query: ModelQuery,
): Promise<unknown> {
  const plain = write.toSQL();
  if (plain.sql === '') return runPlain(write);
  const required = isSilenced(journal) ? [] : query.modelClass().getIdColumnArray();
  const { sql, bindings } = compileReturning(write, query, required);
  let returned: ReturnedRows | undefined;
  const output: Compiled['output'] = (result) => {
    returned = splitResult(result);
    return write._single.returning ? returned.own : returned.own.length;
  };
  const options = { ...plain.options, rowMode: 'array' };
  const result = await runPlain(write, { ...plain, sql, bindings, options, output }).catch(
    (cause: unknown) => {
      if (!isNullIdError(cause)) throw cause;
      throw new TypeError(
        `${journal.name}: nothing was written, because a row has NULL in its id (${required.join(', ')}), and so ` +
          'could not be reported. To write with no events, use changes.silently().',
        { cause },
      );
    },
  );
  if (returned?.after.length) await report(journal, attachment, entriesOf(journal, write, query, returned));
  return result;
}

function runIn(
  journal: ModelJournal,
  attachment: Attachment,
  write: Builder,
  query: ModelQuery,
): Promise<unknown> {
  const { database } = attachment;
  const mayBeRefused = !journal.observers.beforeCommit.isEmpty;
  if (!mayBeRefused && !database.isInTransaction()) return runAndReport(journal, attachment, write, query);
  // In a block, the commit waits for the report as well as for the statement.
  return database.inTransaction(() => {
    // Below skipTransaction, this asks for a real transaction while there is still time.
    if (mayBeRefused) void database.beforeCommit(ignore, { key: ignore });
    return runAndReport(journal, attachment, write, query);
  });
}

function obstacleTo(write: Builder, query: ModelQuery): string | undefined {
  const { dialect } = write.client;
  if (dialect !== 'postgresql') return `withChanges needs PostgreSQL, and this knex is on ${dialect}`;
  if (write._connection || write.client !== query.knex().client) {
    return 'it was given a connection of its own. Pass a trx to query() instead';
  }
  const model = query.modelClass();
  return model.getIdColumn() && model.getIdColumnArray().length > 0 ? undefined : 'the model has no idColumn';
}

async function runWrite(journal: ModelJournal, write: Builder, query: ModelQuery): Promise<unknown> {
  const knex = query.knex();
  const scope = scopeOfTrx(knex)?.narrow();
  const database = scope?.transaction?.database;
  const attachment = database
    ? attachmentOf(database)
    : knex.isTransaction
      ? undefined
      : attachmentOfKnex(knex);
  const obstacle = obstacleTo(write, query);
  if (attachment && !obstacle) {
    const run = (): Promise<unknown> => runIn(journal, attachment, write, query);
    return scope ? scope.call(run) : callAsKnex(knex, run);
  }
  if (isSilenced(journal)) return runPlain(write);
  throw new TransactionUsageError(
    `The write to "${journal.name}" was not sent, because its changes could not be reported: ` +
      `${obstacle ?? 'its knex is not attached. Call attachKnex(db) first'}. ` +
      'To write with no events, use changes.silently().',
  );
}

/** Makes `builder` report to `journal()` if it turns out to be a write and is run. */
export function reportWrites(builder: Builder, query: ModelQuery, journal: () => ModelJournal): void {
  const then: Builder['then'] = (onValue, onError) => {
    const isWrite = WRITE_METHODS.includes(builder._method);
    return (isWrite ? runWrite(journal(), builder, query) : runPlain(builder)).then(onValue, onError);
  };
  // oxlint-disable-next-line unicorn/no-thenable -- a knex builder is one already
  void Object.defineProperty(builder, 'then', { value: then, configurable: true, writable: true });
}
