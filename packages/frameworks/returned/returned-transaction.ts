import { type Attachment, deferred, type ManualBlock, type ScopeRef } from '#seam';
import type { Rollback } from 'aftercommit';
import { RequestAdmission } from '../request/admission.js';
import { blockOptions } from '../request/block-options.js';
import { clientHasGone, reasonToRollBack, writtenUnderCursor } from '../request/decision.js';
import { Interrupter } from '../request/interrupter.js';
import type { RequestOptions } from '../request/options.js';
import { progressOf, stalledWork, warnOfSlowCallbacks } from '../request/stall.js';
import { StallWatch, type Watched } from '../request/stall-watch.js';
import type { Handled, Handling } from './handling.js';
import { checkResponse, discard, endingAfter } from './responses.js';

export interface ReturnedOptions<Subject> extends RequestOptions<Subject, Response> {
  readonly commitOn?: ((error: unknown) => boolean) | undefined;
}

type Failure = NonNullable<Handled['failure']>;

/**
 * - `running`: the handler has not come back.
 * - `committing`: its response goes out if the transaction commits.
 * - `declined`: it rolls back, and the response goes out all the same.
 * - `flowing`: the response has gone out, and its end waits for the commit.
 * - `thrown`: the handler's own error is the answer. It is rolling back, or with `commitOn` committing.
 * - `dropped`: nothing of the handler's goes out.
 */
type State =
  | { readonly stage: 'running' | 'flowing' | 'dropped' }
  | { readonly stage: 'committing' | 'declined'; readonly response: Response }
  | { readonly stage: 'thrown'; readonly error: unknown };

/** What access logs show for a request that its client has given up. */
const CLIENT_CLOSED_REQUEST = 499;

/** The life of the transaction of a request whose handler returns its response. Inside another, it is a savepoint. */
export class ReturnedTransaction<Subject> implements Watched {
  readonly #attachment: Attachment;
  readonly #handling: Handling<Subject>;
  readonly #options: ReturnedOptions<Subject>;
  readonly #admission = new RequestAdmission();
  readonly #interrupter = new Interrupter();
  readonly #answer = deferred<Response>();
  #state: State = { stage: 'running' };
  #scope: ScopeRef | undefined = undefined;
  /** What an inner mount has seen. */
  #failure: Failure | undefined = undefined;
  /** Why we have asked for the rollback. */
  #reason: Failure | undefined = undefined;
  #disconnection: Rollback | undefined = undefined;

  constructor(attachment: Attachment, handling: Handling<Subject>, options: ReturnedOptions<Subject>) {
    this.#attachment = attachment;
    this.#handling = handling;
    this.#options = options;
  }

  /** Whether the running code descends from the handler. */
  get isCaller(): boolean {
    const scope = this.#scope;
    if (!scope) return false;
    if (scope.transaction === scope.outermost) return this.#attachment.caller() === scope.outermost;
    return this.#attachment.current().transaction === scope.transaction || scope.narrow() !== scope;
  }

  /** Rolls back whatever the handler comes back with, unless `commitOn` accepts the error. */
  noteFailure(failure: Failure): void {
    this.#failure ??= this.#unlessAccepted(failure.error);
  }

  run(): Promise<Response> {
    const { subject, request, defaultName } = this.#handling;
    const around = this.#attachment.current();
    const controls = { admission: this.#admission, signal: this.#interrupter.signal, defaultName };
    const plan = blockOptions(this.#options, subject, controls);
    // A savepoint has no settings of its own. The core must know them now, to refuse those that are not in force.
    const settings = this.#attachment.route()?.transaction && plan.lazySettings?.();

    const { signal } = request;
    const onAbort = (): void => this.#interrupter.abort((this.#disconnection ??= clientHasGone()));
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    const watch = StallWatch.of(this.#attachment);
    const entry = watch.add(this);
    const unwatch = (): void => watch.remove(entry);
    this.#answer.promise.then(unwatch, unwatch);
    void around
      .begin(settings ? { ...plan, settings } : plan, (scope, block) => void this.#handle(scope, block))
      .ended.then(
        () => this.#letAnswerGo(),
        (error: unknown) => this.#onRejected(error),
      )
      .catch(this.#answer.reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
    return this.#answer.promise;
  }

  progress(): string | undefined {
    const scope = this.#scope;
    return scope && progressOf(scope.transaction, scope, this.#state.stage);
  }

  onStall(waitLimit: number): void {
    const state = this.#scope?.transaction?.state;
    const reason = this.#reason;
    if (state === 'open') return this.#interrupter.abort(reason ? reason.error : stalledWork(waitLimit));
    const error = warnOfSlowCallbacks(waitLimit, state);
    if (state === 'committed') this.#letAnswerGo();
    else this.#onRejected(reason ? reason.error : error);
  }

  async #handle(scope: ScopeRef, block: ManualBlock): Promise<void> {
    this.#scope = scope;
    let handled: Handled;
    try {
      this.#handling.guard?.(() => this.#isCutOff() && this.isCaller);
      handled = await this.#handling.proceed();
      checkResponse(handled.response);
    } catch (error) {
      if (!this.#isCutOff()) this.#onThrown(scope, block, error);
      return;
    }
    if (this.#isCutOff()) discard(handled.response);
    else this.#onReturned(scope, block, handled);
  }

  /** Between a timeout and the end of its rollback, the handler only sees the effects, not the cause. */
  #isCutOff(): boolean {
    const { stage } = this.#state;
    return stage === 'dropped' || (stage === 'running' && this.#scope?.hasEnded === true);
  }

  #unlessAccepted(error: unknown): Failure | undefined {
    try {
      const answer: unknown = this.#options.commitOn?.(error);
      if (!(answer instanceof Promise)) return answer ? undefined : { error };
      const message = 'Option "commitOn" must answer at once, and returned a promise.';
      return { error: new TypeError(message, { cause: error }) };
    } catch (thrown) {
      return { error: thrown };
    }
  }

  #onThrown(scope: ScopeRef, block: ManualBlock, error: unknown): void {
    this.#state = { stage: 'thrown', error };
    this.#admission.close(scope);
    const failure = this.#unlessAccepted(error) ?? this.#failure;
    if (failure) this.#rollBack(block, failure.error);
    else this.#commit(scope, block);
  }

  #onReturned(scope: ScopeRef, block: ManualBlock, { response, failure = this.#failure }: Handled): void {
    this.#state = { stage: 'committing', response };
    this.#admission.close(scope);
    try {
      // `Response.error()` has status 0.
      const status = response.status || 500;
      const reason = failure
        ? failure.error
        : reasonToRollBack(this.#options, this.#handling.subject, response, status);
      if (failure || reason) {
        this.#state = { stage: 'declined', response };
        this.#skipCallbacks(scope);
        return this.#rollBack(block, reason);
      }
      if (scope.hasCursor && response.body) this.#onCursor(scope, block, response);
    } catch (error) {
      return this.#rollBack(block, error);
    }
    this.#commit(scope, block);
  }

  #rollBack(block: ManualBlock, error: unknown): void {
    this.#reason = { error };
    void block.rollback(error);
  }

  #commit(scope: ScopeRef, block: ManualBlock): void {
    this.#skipCallbacks(scope);
    void block.commit();
  }

  /** With `awaitCallbacks: false`, the answer goes as soon as the outcome is known. */
  #skipCallbacks(scope: ScopeRef): void {
    if (this.#options.awaitCallbacks !== false || scope.transaction !== scope.outermost) return;
    void scope.outcome().then((outcome) => {
      if (outcome === 'committed' || this.#state.stage === 'declined') this.#letAnswerGo();
    });
  }

  /** COMMIT waits for the cursor, which may be waiting for the reader of the response. */
  #onCursor(scope: ScopeRef, block: ManualBlock, response: Response): void {
    if (scope.hasWritten) throw writtenUnderCursor();
    this.#answer.resolve(endingAfter(block.ended, response));
    this.#state = { stage: 'flowing' };
  }

  #letAnswerGo(): void {
    const state = this.#state;
    if (state.stage === 'thrown') this.#answer.reject(state.error);
    else if ('response' in state) this.#answer.resolve(state.response);
  }

  #onRejected(error: unknown): void {
    const state = this.#state;
    if (state.stage === 'declined') return this.#letAnswerGo();
    if (state.stage === 'flowing' || state.stage === 'dropped') return;
    this.#state = { stage: 'dropped' };
    if (state.stage === 'committing') discard(state.response);
    this.#handling.reset?.();
    // Nobody reads this response, and a disconnect is no error of the app's.
    if (this.#disconnection && error === this.#disconnection) {
      this.#answer.resolve(new Response(null, { status: CLIENT_CLOSED_REQUEST }));
    } else {
      this.#answer.reject(error);
    }
  }
}
