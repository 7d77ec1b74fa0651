import type { CommitReply, Connection, Control, Driver, Reply, Statement } from 'aftercommit';

interface Append extends Statement {
  readonly row: string;
}

/** A database that can only append rows, written against the public `Driver` interface as a third party would. */
export class MemoryDriver implements Driver<Append> {
  readonly dialect = 'memory';
  readonly poolSize = 10;
  readonly rows: string[] = [];
  /** Every call that a connection got, in order. */
  readonly calls: string[] = [];
  borrowed = 0;
  /** Replaces members of the connections lent from now on. */
  faults: (real: Connection<Append>) => Partial<Connection<Append>> = () => ({});

  statement(row: string): Append {
    return { row, control: row === 'commit' ? 'COMMIT' : undefined };
  }

  async connect(): Promise<Connection<Append>> {
    this.borrowed++;
    /** The rows of the transaction, then of each savepoint. */
    const levels: string[][] = [];
    const apply = (control: Control): void => {
      this.calls.push('depth' in control ? `${control.kind} ${control.depth}` : control.kind);
      if (control.kind === 'begin' || control.kind === 'savepoint') levels.push([]);
      if (control.kind === 'release') levels[control.depth - 1].push(...levels.splice(control.depth).flat());
      if (control.kind === 'rollback to') levels.splice(control.depth, Infinity, []);
      if (control.kind === 'rollback') levels.length = 0;
    };
    const real: Connection<Append> = {
      run: async (controls, statement): Promise<Reply> => {
        controls.forEach(apply);
        if (!statement) return { effect: 'none', ok: true, value: undefined, roundTrips: 1 };
        this.calls.push(statement.row);
        return {
          effect: 'write',
          ok: true,
          value: (levels.at(-1) ?? this.rows).push(statement.row),
          roundTrips: 1,
        };
      },
      commit: async (): Promise<CommitReply> => {
        this.calls.push('commit');
        this.rows.push(...levels.splice(0).flat());
        return { outcome: 'committed', roundTrips: 1 };
      },
      cancel: () => void this.calls.push('cancel'),
      destroy: () => void this.calls.push('destroy'),
      release: () => void this.borrowed--,
    };
    return { ...real, ...this.faults(real) };
  }
}
