interface Db {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  listen?(
    channel: string,
    onNotification: (payload: string) => void,
    onReconnect: () => void,
  ): Promise<{ close(): Promise<void> }>;
}

export interface ClaimedJob {
  id: string;
  data: unknown;
  retryCount: number;
}

export interface StoredJob extends ClaimedJob {
  createdOn: Date;
  sourceName: string | null;
  sourceId: string | null;
  sourceRetryCount: number | null;
  sourceOutput: object | null;
}

export interface QueueSettings {
  retentionSeconds: number;
  retryLimit?: number;
  retryDelay?: number;
  retryBackoff?: boolean;
  retryDelayMax?: number;
  expireInSeconds?: number;
  deadLetter?: string;
}

/** The part of `PgBoss` that the outbox uses. It is spelt out so that these types need no pg-boss. */
export interface Boss {
  getDb(): Db;
  createQueue(name: string, settings: QueueSettings): Promise<void>;
  updateQueue(name: string, settings: QueueSettings): Promise<void>;
  insert(name: string, jobs: { id: string; data: object }[], options: { db: Db }): Promise<unknown>;
  fetch(name: string, options: { batchSize: number; db?: Db }): Promise<ClaimedJob[]>;
  deleteJob(name: string, ids: string[], options?: { db: Db }): Promise<unknown>;
  fail(name: string, jobs: ClaimedJob[], output: object, options?: { db: Db }): Promise<unknown>;
  findJobs(
    name: string,
    options: { queued: boolean; limit: number; data?: object; db: Db },
  ): Promise<StoredJob[]>;
  redrive(name: string, options: { limit: number; data?: object; db: Db }): Promise<number>;
  on(event: 'stopped', listener: () => void): unknown;
  off(event: 'stopped', listener: () => void): unknown;
}

/** What a worker needs to claim jobs and to settle them. */
export type JobStore = Pick<Boss, 'fetch' | 'deleteJob' | 'fail'>;

/** The jobs of `boss`, as the statements of `db` see them. */
export function storeOn(boss: Boss, db: Db): JobStore {
  return {
    fetch: (name, options) => boss.fetch(name, { ...options, db }),
    deleteJob: (name, ids) => boss.deleteJob(name, ids, { db }),
    fail: (name, jobs, output) => boss.fail(name, jobs, output, { db }),
  };
}
