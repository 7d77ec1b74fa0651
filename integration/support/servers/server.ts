export interface Server {
  readonly url: string;
  stop(): Promise<void>;
}

/** A server process of our own, which a test may stop and bring back. */
export interface PrivateServer extends Server {
  readonly host: string;
  readonly port: number;
  /** Starts it again after `stop()`, on the same port and files. */
  start(): Promise<void>;
}

export const LOOPBACK = '127.0.0.1';
