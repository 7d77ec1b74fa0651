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
  fetch(name: string, options: { batchSize: number }): Promise<ClaimedJob[]>;
  deleteJob(name: string, ids: string[]): Promise<unknown>;
  fail(name: string, jobs: ClaimedJob[], output: object): Promise<unknown>;
  findJobs(
    name: string,
    options: { queued: boolean; limit: number; data?: object; db: Db },
  ): Promise<StoredJob[]>;
  redrive(name: string, options: { limit: number; data?: object; db: Db }): Promise<number>;
  on(event: 'stopped', listener: () => void): unknown;
  off(event: 'stopped', listener: () => void): unknown;
}
