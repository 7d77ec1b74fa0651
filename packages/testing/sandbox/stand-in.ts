import type { Begin, Control, Reply } from 'aftercommit';
import { lostWritesError, type Report } from './errors.js';
import { checkDeferred, hasWrittenSince, makeReadOnly } from './postgres-checks.js';
import type { Settings, Values } from './postgres-settings.js';
import type { Reading } from './postgres-statement.js';
import type { Wire } from './wire.js';

export interface Server {
  readonly wire: Wire;
  readonly settings: Settings;
  readonly report: Report;
}

const SET_RESULT = { command: 'SET', rowCount: null, oid: null, rows: [], fields: [] };

/**
 * The savepoints that stand in for one transaction of the program, or for one lone statement. They reach the
 * server with its first statement. Each method but `note` needs the turn on the connection.
 */
export class StandIn {
  readonly #server: Server;
  #readOnly = false;
  /** The real depth of its BEGIN, while its savepoints are on the server. */
  #base: number | undefined = undefined;
  /** The program's open savepoints. */
  #depth = 0;
  /** Settings to apply before its next statement. Present until its first, and while it is suspended. */
  #pendingSettings: Values | undefined = new Map();
  /** Settings that it has changed for the session, with the program's depth at the time. */
  #lasting: { depth: number; readonly changes: Values }[] = [];
  /** The server refuses all but a rollback. */
  #failed = false;
  /** It has state that would not survive the release of its savepoints. */
  #needsSavepoints = false;
  /** The deepest of its levels that holds writes which another transaction has committed. */
  #depthOfCommitted = -1;

  constructor(server: Server) {
    this.#server = server;
  }

  get isOnServer(): boolean {
    return this.#base !== undefined;
  }

  /** Takes `controls` into account without sending them. That is all it takes while it is not on the server. */
  note(controls: readonly Control[]): void {
    for (const control of controls) {
      if (control.kind === 'begin') this.#shape(control);
      else if (control.kind === 'rollback') this.#undoFrom(0);
      else if (control.kind === 'savepoint') this.#depth = control.depth;
      else if (control.kind === 'rollback to') this.#undoFrom(control.depth);
      else {
        const depth = (this.#depth = control.depth - 1);
        this.#depthOfCommitted = Math.min(this.#depthOfCommitted, depth);
        for (const entry of this.#lasting) entry.depth = Math.min(entry.depth, depth);
      }
    }
  }

  /** Sends the program's controls, other than the ROLLBACK of all, and gets ready for its statement. */
  async prepare(controls: readonly Control[]): Promise<void> {
    const { wire } = this.#server;
    const base = this.#base;
    if (base === undefined) {
      this.note(controls);
      return this.#createSavepoints();
    }
    await this.#resume();
    await wire.control(
      controls.map((each) => ('depth' in each ? { ...each, depth: base + each.depth } : each)),
    );
    this.note(controls);
  }

  async run(reading: Reading, send: () => Promise<Reply>): Promise<Reply> {
    const { settings } = this.#server;
    if (reading.setsIsolation) return { effect: 'read', ok: true, value: { ...SET_RESULT }, roundTrips: 0 };
    this.#needsSavepoints ||= reading.setsMode;
    await settings.learn(reading.names);
    const before = reading.setsSession ? await settings.read() : undefined;
    const reply = await send();
    this.#failed = reply.effect === 'failed' || reply.effect === 'unknown';
    if (before && reply.ok) {
      this.#lasting.push({ depth: this.#depth, changes: await settings.changesSince(before) });
    }
    return reply;
  }

  /**
   * Makes room for work that it has called, which must not see its settings. If it has written nothing, its
   * savepoints are released, so that its rollback cannot undo that work.
   */
  async suspend(): Promise<void> {
    const { wire, settings } = this.#server;
    const base = this.#base;
    if (base === undefined || this.#pendingSettings) return;
    // The program's level is rollback-only, so this undoes nothing that could have stayed.
    if (this.#failed) {
      await wire.control([{ kind: 'rollback to', depth: wire.depth }]);
      this.#undoFrom(this.#depth);
    }
    this.#pendingSettings = await settings.reset();
    if (this.#needsSavepoints || this.#lasting.length > 0 || (await hasWrittenSince(wire, base))) return;
    await wire.control([{ kind: 'release', depth: base }]);
    this.#base = undefined;
  }

  /** `host` is the nearest beneath it that is on the server. If this rejects, a rollback is still needed. */
  async commit(host: StandIn | undefined): Promise<void> {
    const { wire, settings } = this.#server;
    const base = this.#base;
    if (base === undefined) return;
    await this.#resume();
    // A check cannot tell these rows from the host's, which may still be incomplete. Its commit checks both.
    if (!host) await checkDeferred(wire);
    else if (await hasWrittenSince(wire, base))
      host.#depthOfCommitted = Math.max(host.#depthOfCommitted, host.#depth);
    for (const { changes } of this.#lasting.splice(0)) settings.keep(changes);
    await settings.reset();
    await wire.control([{ kind: 'release', depth: base }]);
    this.#base = undefined;
  }

  async rollBack(): Promise<void> {
    const base = this.#base;
    if (base === undefined) return;
    this.#base = undefined;
    await this.#server.wire.control([
      { kind: 'rollback to', depth: base },
      { kind: 'release', depth: base },
    ]);
    this.#undoFrom(0);
  }

  #shape({ readOnly, settings, lockTimeout }: Begin): void {
    this.#readOnly = readOnly;
    const limit = lockTimeout === undefined ? undefined : { lock_timeout: String(Math.ceil(lockTimeout)) };
    this.#pendingSettings = new Map(Object.entries({ ...limit, ...settings }));
  }

  #undoFrom(depth: number): void {
    this.#depth = depth;
    this.#failed = false;
    this.#lasting = this.#lasting.filter((entry) => entry.depth < depth);
    if (this.#depthOfCommitted < depth) return;
    // Shallower levels may hold some too, but one report fails the test.
    this.#depthOfCommitted = -1;
    this.#server.report('It lost committed work', lostWritesError());
  }

  async #createSavepoints(): Promise<void> {
    const { wire } = this.#server;
    const base = wire.depth + 1;
    await wire.control([{ kind: 'savepoint', depth: base }]);
    this.#base = base;
    if (this.#readOnly) await makeReadOnly(wire);
    await this.#resume();
    await wire.control(
      Array.from({ length: this.#depth }, (_, index) => ({ kind: 'savepoint', depth: base + index + 1 })),
    );
  }

  async #resume(): Promise<void> {
    const pending = this.#pendingSettings;
    if (!pending) return;
    this.#pendingSettings = undefined;
    this.#failed = true;
    await this.#server.settings.apply(pending);
    this.#failed = false;
  }
}
