import { openBlock } from '../api/open-block.js';
import type { TransactionOptions } from '../core/api.js';
import { checkBegin } from '../core/blocks/nesting-rules.js';
import { visibleScope } from '../core/context.js';
import type { Engine } from '../core/engine.js';
import { TransactionUsageError } from '../core/errors.js';
import type { BlockPlan } from '../core/plan.js';
import { type Deferred, deferred, ignore } from '../core/promises.js';
import type { Scope } from '../core/scopes/scope.js';
import type { ManualBlock, ManualOptions, ScopeRef } from './types.js';

const ONCE = { attempts: 1 };

/** An ordinary block, whose body is a promise that `commit` and `rollback` settle. */
export class Block implements ManualBlock {
  readonly ended: Promise<unknown>;
  readonly #body = deferred<unknown>();
  #open: { readonly scope: Scope; readonly ref: ScopeRef } | undefined = undefined;
  #opening: Deferred<ScopeRef> | undefined = undefined;
  #hasFailed = false;

  constructor(
    engine: Engine,
    from: Scope | undefined,
    given: ManualOptions,
    refTo: (engine: Engine, scope: Scope) => ScopeRef,
    onOpen: ((scope: ScopeRef, block: ManualBlock) => void) | undefined,
  ) {
    // `onOpen` may end the block before `openBlock` has returned.
    const ending = deferred<unknown>();
    this.ended = ending.promise;
    this.ended.catch(ignore);
    this.#body.promise.catch(ignore);

    const body = (): Promise<unknown> => {
      const scope = visibleScope(engine);
      // The database's middleware may get round to the body after a timeout has ended the block.
      if (scope && !this.#hasFailed) {
        const { ref } = (this.#open = { scope, ref: refTo(engine, scope) });
        this.#opening?.resolve(ref);
        onOpen?.(ref, this);
      }
      return this.#body.promise;
    };
    const options: TransactionOptions & BlockPlan = { ...given, kind: 'savepoint', retry: ONCE };
    openBlock(engine, from, body, options, options).then(ending.resolve, (error: unknown) => {
      this.#hasFailed = true;
      // That middleware may also still be waiting for the body.
      this.#body.reject(error);
      ending.reject(error);
    });
  }

  get scope(): ScopeRef | undefined {
    return this.#open?.ref;
  }

  get opened(): Promise<ScopeRef> {
    if (this.#open) return Promise.resolve(this.#open.ref);
    if (!this.#opening) this.ended.catch((this.#opening = deferred()).reject);
    return this.#opening.promise;
  }

  setOptions(options: Pick<TransactionOptions, 'isolation' | 'readOnly'>): void {
    const scope = this.#open?.scope;
    if (!scope) throw new Error('aftercommit: the options of a block were set before it was open');
    if (!scope.isOpen) throw scope.finishedError();
    if (scope.parent) return checkBegin(scope.parent, options);
    const { begin, connection, queue } = scope.attempt;
    if (connection.stats.statements === 0 && queue.underWay.statements === 0) return begin.change(options);
    throw new TransactionUsageError(
      `The isolation level and access mode of ${scope.label} were not changed, because it has run a statement. ` +
        'Set them before the first.',
    );
  }

  commit(value?: unknown): Promise<unknown> {
    this.#body.resolve(value);
    return this.ended;
  }

  rollback(reason: unknown): Promise<void> {
    this.#body.reject(reason);
    return this.ended.then(ignore, ignore);
  }
}
