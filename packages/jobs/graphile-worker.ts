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
  readonly queueName?: string | undefined;
  readonly runAt?: Date | undefined;
  readonly priority?: number | undefined;
  readonly maxAttempts?: number | undefined;
  readonly jobKey?: string | undefined;
  readonly jobKeyMode?: 'replace' | 'preserve_run_at' | 'unsafe_dedupe' | undefined;
  readonly flags?: readonly string[] | undefined;
}

export interface BulkJobSpec<Name extends Identifier = string> extends Omit<JobSpec, 'jobKeyMode'> {
  readonly identifier: Name;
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

export interface TransactionalWorker {
  readonly addJob: <Name extends Identifier>(
    identifier: Name,
    payload: PayloadOf<Name>,
    spec?: JobSpec,
  ) => Promise<AddedJob>;
  readonly addJobs: <const Names extends readonly Identifier[]>(
    specs: { readonly [Index in keyof Names]: BulkJobSpec<Names[Index]> },
    jobKeyPreserveRunAt?: boolean,
  ) => Promise<AddedJob[]>;
}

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
