/** The part of BullMQ's `Queue` that is used. It is spelt out so that these types need no BullMQ. */
export interface Queue {
  readonly name: string;
  readonly qualifiedName: string;
  readonly defaultJobOptions: object;
  add(...args: never[]): Promise<unknown>;
  addBulk(jobs: never): Promise<{ id?: string | undefined }[]>;
}

/** A job as `addBulk` takes it, with its id settled. */
export interface Job {
  readonly name: string;
  readonly data: unknown;
  readonly opts: { readonly jobId: string } & Readonly<Record<string, unknown>>;
}
