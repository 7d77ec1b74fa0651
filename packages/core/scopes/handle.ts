import type { Callbacks, Database, Transaction, TransactionState, TransactionStats } from '../api.js';
import type { Callback } from '../callbacks/callback-list.js';
import { addCallback, adoptCallback } from '../callbacks/register.js';
import type { Scope } from './scope.js';

export const ADOPT = Symbol.for('aftercommit.adopt');

/** What a `tx` offers to the blocks of other databases, which may be another copy's. */
export interface Adopter {
  readonly [ADOPT]: (callback: Callback) => void;
}

/** The `tx` that a body gets. Its functions are made on demand, as most bodies use none. */
class Handle implements Transaction, Adopter {
  readonly id: number;
  // Made in the constructor, in this order: to turn a field into a getter would make the object a slow one.
  declare readonly name: string | undefined;
  declare readonly depth: number;
  declare readonly attempt: number;
  readonly #scope: Scope;
  #signal: AbortSignal | undefined = undefined;

  /** An own property like the others, so that a logger shows it. */
  static readonly #lazyName = {
    configurable: true,
    enumerable: true,
    get(this: Handle): string | undefined {
      return this.#scope.name;
    },
  };

  constructor(scope: Scope) {
    this.id = scope.id;
    if (scope.attempt.lazyName) Object.defineProperty(this, 'name', Handle.#lazyName);
    else this.name = scope.name;
    this.depth = scope.depth;
    this.attempt = scope.attempt.number;
    this.#scope = scope;
  }

  get state(): TransactionState {
    const scope = this.#scope;
    const owner = scope.callbackOwner();
    const { status } = owner.state;
    if (status !== 'open' && status !== 'released' && status !== 'failed') return status;
    if (scope.workOwner().state.status === 'failed') return 'rolling back';
    return owner === scope ? 'open' : 'released';
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      const { state, callbacks } = this.#scope.callbackOwner();
      if (state.status === 'rolled back') controller.abort(state.error);
      else callbacks.addController(controller);
      this.#signal = controller.signal;
    }
    return this.#signal;
  }

  get stats(): TransactionStats {
    return this.#scope.attempt.connection.stats;
  }

  get database(): Database {
    return this.#scope.attempt.engine.database;
  }

  get [ADOPT](): Adopter[typeof ADOPT] {
    return (callback) => adoptCallback(this.#scope, callback);
  }

  get beforeCommit(): Callbacks['beforeCommit'] {
    return (fn, options) => addCallback(this.#scope, undefined, 'beforeCommit', fn, options);
  }

  get afterCommit(): Callbacks['afterCommit'] {
    return (fn, options) => addCallback(this.#scope, undefined, 'afterCommit', fn, options);
  }

  get afterRollback(): Callbacks['afterRollback'] {
    return (fn, options) => addCallback(this.#scope, undefined, 'afterRollback', fn, options);
  }

  get afterCompletion(): Callbacks['afterCompletion'] {
    return (fn, options) => addCallback(this.#scope, undefined, 'afterCompletion', fn, options);
  }
}

export const newHandle = (scope: Scope): Transaction => new Handle(scope);
