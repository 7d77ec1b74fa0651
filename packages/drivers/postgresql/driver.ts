import { DATABASE_RULES, rules } from '#seam';
import type { Connection, Driver, Transaction } from 'aftercommit';
import { type ControlEvent, type ControlListener, notify } from '../shared/control-events.js';
import { PgConnection } from './connection.js';
import type { ChannelOwner } from './channel.js';
import type { ClientSource } from './client-source.js';
import type { PgOptions } from './options.js';
import type { Client } from './pg-insides.js';
import { Preparer } from './preparer.js';
import { ServerRun } from './server-run.js';
import { type PgStatement, statementOf } from './statement.js';

export const PG_RULES = {
  ...DATABASE_RULES,
  piggyback: rules.boolean,
  prepare: rules.boolean,
  commitTimeout: rules.duration,
  resolveTimeout: rules.duration,
};

export class PgDriver implements Driver<PgStatement>, ChannelOwner {
  readonly dialect = 'postgresql';
  readonly piggyback: boolean;
  readonly preparer: Preparer | undefined;
  readonly serverRun = new ServerRun();
  readonly commitTimeout: number;
  readonly resolveTimeout: number;
  readonly source: ClientSource;
  /** They are told of each control statement, just before it is sent. */
  readonly listeners = new Set<ControlListener>();

  constructor(source: ClientSource, options: PgOptions = {}) {
    this.source = source;
    this.piggyback = options.piggyback ?? true;
    this.preparer = options.prepare ? new Preparer() : undefined;
    this.commitTimeout = options.commitTimeout ?? 60_000;
    this.resolveTimeout = options.resolveTimeout ?? 10_000;
  }

  get poolSize(): number {
    return this.source.size();
  }

  statement(text: string, values: readonly unknown[] | undefined): PgStatement {
    return statementOf({ text, values: values?.slice() });
  }

  connect(transaction?: Transaction): Promise<Connection<PgStatement>> {
    return this.source.acquire((client) => new PgConnection(client, this, transaction));
  }

  release(client: Client, discard: boolean): void {
    this.source.release(client, discard);
  }

  announce(event: ControlEvent): void {
    for (const listener of this.listeners) notify(listener, event);
  }
}
