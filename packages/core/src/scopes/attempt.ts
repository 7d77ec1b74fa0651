import type { Settings, TransactionOptions } from '../api.js';
import { Link } from '../connection/link.js';
import { Turns } from '../connection/turns.js';
import type { Begin, Outcome } from '../driver.js';
import type { Engine } from '../engine.js';
import { checkOptions, rules, settingsAsText } from '../options.js';
import { type Deferred, deferred } from '../promises.js';
import type { HandWrittenBlock } from './hand-written-block.js';
import type { Interruption } from './interruption.js';
import { secondStatementError } from './refusals.js';
import { type Ending, Scope } from './scope.js';

/** How the library's own layers open a transaction, beyond the public options. */
export interface Plan {
  /** As `skipTransaction`. */
  readonly single?: boolean;
  /** Below `skipTransaction`, this block, named here for the error, needs a real transaction. */
  readonly needsTransaction?: string;
  /** Never nest: take a connection of its own. Unlike `independent`, this sets no lock timeout. */
  readonly ownConnection?: boolean;
  /** Leave out the database's middleware and defaults. */
  readonly bare?: boolean;
  /** Asked for the settings at the first statement, or when a nested call has some to compare. */
  readonly lazySettings?: () => Settings | undefined;
}

/**
 * `transaction`: BEGIN and COMMIT. `single`: below `skipTransaction`, with its one statement still to come.
 * `spent`: that statement has been accepted.
 */
export type Mode = 'transaction' | 'single' | 'spent';

/** One run of an outermost body: what all its scopes share. */
export class Attempt {
  readonly engine: Engine;
  readonly number: number;
  readonly root: Scope;
  readonly link: Link;
  readonly turns: Turns;
  readonly stats = { statements: 0, roundTrips: 0, milliseconds: 0 };
  /** Whether a conflict anywhere fails the whole attempt, as it must for a retry. */
  readonly retries: boolean;

  mode: Mode;
  /** The transaction, on the same database, from whose body this one was opened. */
  caller: Attempt | undefined;
  /** Below `skipTransaction`, nested calls may still shape the BEGIN until the first statement. */
  shapeable: boolean;
  /** Below `skipTransaction`: where the one statement came from, and what became of it. */
  sole: { readonly scope: Scope; ending: Ending | undefined } | undefined = undefined;
  /** A statement met a serialization failure or deadlock. */
  conflicted = false;
  /** It was sealed: late work waits for the outcome, and after a commit runs as outside a transaction. */
  sealed = false;
  callbackCount = 0;
  /** The savepoints of hand-written BEGINs that are open now. */
  handWritten: Set<HandWrittenBlock> | undefined = undefined;
  /** The callbacks of rolled-back savepoints that are running now. */
  runningCallbacks: Set<Promise<void>> | undefined = undefined;
  /** Those of its calls under way that have a `timeout`. */
  interruptions: Set<Interruption> | undefined = undefined;

  #begin: Begin;
  #insider: Scope | undefined = undefined;
  #lazySettings: Plan['lazySettings'];
  #outcome: Deferred<Outcome> | undefined = undefined;

  constructor(
    engine: Engine,
    options: TransactionOptions,
    plan: Plan,
    number: number,
    caller: Attempt | undefined,
  ) {
    this.engine = engine;
    this.number = number;
    this.caller = caller;
    this.retries = (options.retry?.attempts ?? 1) > 1;
    this.mode = plan.single ? 'single' : 'transaction';
    this.shapeable = plan.single === true;
    this.#lazySettings = plan.lazySettings;
    this.#begin = {
      kind: 'begin',
      isolation: options.isolation,
      readOnly: options.readOnly === true,
      settings: settingsAsText(options.settings),
      lockTimeout: options.independent ? engine.waitLimit : undefined,
    };
    engine.driver.check?.(this.#begin);
    this.root = new Scope(this, undefined, 'transaction', options.name);
    this.link = new Link(this);
    this.turns = new Turns(this);
  }

  /** Where middleware and `beforeCommit` stand. Its work is the outermost scope's, but a seal lets it in. */
  get insider(): Scope {
    if (!this.#insider) {
      this.#insider = new Scope(this, this.root, 'joined', undefined);
      this.#insider.handle = this.root.handle;
      this.#insider.release();
      this.#insider.leave();
    }
    return this.#insider;
  }

  /** Whether work from `scope` must wait for the outcome, because of a seal. */
  holds(scope: Scope): boolean {
    if (!this.sealed) return false;
    const { status } = scope.heir().state;
    return status === 'committing' || (status === 'sealed' && scope !== this.#insider);
  }

  /** Whether work from `scope` runs as outside a transaction, because a sealed one has committed. */
  letsGo(scope: Scope): boolean {
    return this.sealed && scope.heir().state.status === 'committed';
  }

  /** The BEGIN as far as it is known without asking for lazy settings. */
  get shape(): Begin {
    return this.#begin;
  }

  begin(): Begin {
    if (this.#lazySettings) {
      const settings = this.#lazySettings();
      checkOptions('transaction', { settings }, { settings: rules.settings });
      this.reshape({ ...this.#begin, settings: settingsAsText(settings) });
      this.#lazySettings = undefined;
    }
    return this.#begin;
  }

  reshape(begin: Begin): void {
    this.engine.driver.check?.(begin);
    this.#begin = begin;
  }

  /** Turns `skipTransaction` into a real transaction, or refuses `what` if it is too late for that. */
  requireTransaction(what: string): void {
    if (this.mode === 'spent') throw secondStatementError(what);
    this.mode = 'transaction';
  }

  /** Resolves as soon as the outcome is known, before any callback that follows it has run. */
  outcome(): Promise<Outcome> {
    const { status } = this.root.state;
    if (status === 'committed' || status === 'rolled back' || status === 'unknown') {
      return Promise.resolve(status);
    }
    return (this.#outcome ??= deferred()).promise;
  }

  end(ending: Ending): void {
    this.link.close();
    this.caller = undefined;
    this.#lazySettings = undefined;
    this.root.moveTo(ending);
    this.#outcome?.resolve(ending.status);
  }
}
