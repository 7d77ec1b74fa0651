import { checkOptions, rules } from '#seam';
import type { Database } from 'aftercommit';
import { checkSameDatabase, postgresAttachment } from './databases.js';
import { BULK_RULES, checkIdentifier, SCHEMA_RULE, SPEC_RULES } from './graphile-worker/rules.js';
import { snapshot, toJson } from './json.js';

declare global {
  namespace GraphileWorker {
    /** Where programs declare their payloads to Graphile Worker. This merges with its own declaration. */
    interface Tasks {}
  }
}

type Identifier<Tasks = GraphileWorker.Tasks> = keyof Tasks | (string & {});
type PayloadOf<Name> = Name extends keyof GraphileWorker.Tasks ? GraphileWorker.Tasks[Name] : unknown;

/** As Graphile Worker's `TaskSpec`. */
export interface JobSpec {
  /** Jobs with the same queue name run one at a time. Default: none. */
  readonly queueName?: string | undefined;
  /** The earliest time to run it. Default: now. */
  readonly runAt?: Date | undefined;
  /** Lower numbers run first. Default: 0. */
  readonly priority?: number | undefined;
  /** The most tries, the first included. Default: 25. */
  readonly maxAttempts?: number | undefined;
  /** Names the job, so that a later one with the same key updates it. */
  readonly jobKey?: string | undefined;
  /** What becomes of a job that has the same `jobKey`. Default: `'replace'`. */
  readonly jobKeyMode?: 'replace' | 'preserve_run_at' | 'unsafe_dedupe' | undefined;
  /** Labels by which a worker can skip the job, through its `forbiddenFlags`. */
  readonly flags?: readonly string[] | undefined;
}

/** One job of `addJobs`. */
export interface BulkJobSpec<Name extends Identifier = string> extends Omit<JobSpec, 'jobKeyMode'> {
  /** The name of the task. */
  readonly identifier: Name;
  /** What the task gets. It is stored as JSON. */
  readonly payload: PayloadOf<Name>;
}

/** The row that Graphile Worker wrote. */
export interface AddedJob {
  readonly id: string;
  readonly key: string | null;
  readonly payload: unknown;
  readonly run_at: Date;
  readonly priority: number;
  readonly max_attempts: number;
  readonly revision: number;
}

/** What `transactionalWorker` returns. Outside a transaction, a job is committed at once. */
export interface TransactionalWorker {
  /** As Graphile Worker's `addJob`, in the current transaction. */
  readonly addJob: <Name extends Identifier>(
    identifier: Name,
    payload: PayloadOf<Name>,
    spec?: JobSpec,
  ) => Promise<AddedJob>;
  /** Adds several jobs in one statement. With `jobKeyPreserveRunAt`, a job that is replaced keeps its `runAt`. */
  readonly addJobs: <const Names extends readonly Identifier[]>(
    specs: { readonly [Index in keyof Names]: BulkJobSpec<Names[Index]> },
    jobKeyPreserveRunAt?: boolean,
  ) => Promise<AddedJob[]>;
}

/** The options of `transactionalWorker`. */
export interface TransactionalWorkerOptions {
  /** The database that holds the schema. Default: the one that `transaction` would use. */
  readonly database?: Database | undefined;
  /** Default: `GRAPHILE_WORKER_SCHEMA` from the environment, else `graphile_worker`. */
  readonly schema?: string | undefined;
}

const COLUMNS = 'id::text, key, payload, run_at, priority, max_attempts, revision';

/**
 * Adds Graphile Worker's jobs on the current transaction's connection, so that they commit or vanish with the
 * data. The schema must have been migrated.
 *
 * @example
 * const jobs = transactionalWorker();
 * await inTransaction(async () => jobs.addJob('send_receipt', { orderId: await insertOrder() }));
 */
export function transactionalWorker(options?: TransactionalWorkerOptions): TransactionalWorker {
  checkOptions('transactionalWorker', options, { database: rules.database, schema: SCHEMA_RULE });
  const chosen = options?.database;
  const name = options?.schema ?? (process.env.GRAPHILE_WORKER_SCHEMA || 'graphile_worker');
  const schema = `"${name.replaceAll('"', '""')}"`;
  const addJob = `select ${COLUMNS} from ${schema}.add_job(identifier => $1::text, payload => $2::json,
    queue_name => $3::text, run_at => $4::timestamptz, max_attempts => $5::int, job_key => $6::text,
    priority => $7::int, flags => $8::text[], job_key_mode => $9::text)`;
  const addJobs = `select ${COLUMNS} from ${schema}.add_jobs(
    array(select spec from json_populate_recordset(null::${schema}.job_spec, $1::json) as spec), $2::boolean)`;

  async function write(caller: string, sql: string, values: unknown[]): Promise<AddedJob[]> {
    const attachment = postgresAttachment(caller, chosen);
    checkSameDatabase(caller, attachment);
    // A SELECT passes for a read, which a joined block may leave behind when it throws. These ones write.
    attachment.current().noteWrite();
    return (await attachment.database.query<{ rows: AddedJob[] }>(sql, values)).rows;
  }

  return {
    async addJob(identifier, payload, spec = {}) {
      checkIdentifier('addJob', identifier);
      checkOptions('addJob', spec, SPEC_RULES);
      const [job] = await write('addJob', addJob, [
        identifier,
        toJson('addJob', 'payload', payload ?? {}),
        spec.queueName,
        spec.runAt?.toISOString(),
        spec.maxAttempts,
        spec.jobKey,
        spec.priority,
        spec.flags?.slice(),
        spec.jobKeyMode,
      ]);
      return job as AddedJob;
    },

    async addJobs(specs, jobKeyPreserveRunAt = false) {
      if (!Array.isArray(specs)) throw new TypeError('addJobs: the jobs must be an array.');
      checkOptions('addJobs', { jobKeyPreserveRunAt }, { jobKeyPreserveRunAt: rules.boolean });
      const rows = (specs as readonly BulkJobSpec[]).map((spec) => {
        checkOptions('addJobs', spec ?? null, BULK_RULES);
        checkIdentifier('addJobs', spec.identifier);
        return {
          identifier: spec.identifier,
          payload: snapshot('addJobs', 'payload', spec.payload),
          queue_name: spec.queueName,
          run_at: spec.runAt,
          max_attempts: spec.maxAttempts,
          job_key: spec.jobKey,
          priority: spec.priority,
          flags: spec.flags,
        };
      });
      return rows.length === 0 ? [] : write('addJobs', addJobs, [JSON.stringify(rows), jobKeyPreserveRunAt]);
    },
  };
}
