import { AsyncResource } from 'node:async_hooks';
import type { Attachment, ManualBlock, ScopeRef } from '#seam';
import type { Database, Rollback, Transaction } from 'aftercommit';
import { RequestAdmission } from './admission.js';
import { Answer, type AnswerOwner } from './answer.js';
import { blockOptions } from './block-options.js';
import { clientHasGone, dependOnCurrentSavepoint, reasonToRollBack, writtenUnderCursor } from './decision.js';
import type { Exchange } from './exchange.js';
import { Interrupter } from './interrupter.js';
import { isClientGone } from './node-insides.js';
import type { RequestOptions } from './options.js';
import type { ResponseMethod } from './response-call.js';
import { progressOf, stalledWork, warnOfSlowCallbacks } from './stall.js';
import { StallWatch, type Watched, type WatchEntry } from './stall-watch.js';
import { outside } from './tenant.js';

/**
 * - `running`: nothing is decided.
 * - `committing`: the handler has answered, and its response goes out if the transaction commits.
 * - `declined`: it rolls back, and the response goes out all the same.
 * - `failed`: it rolls back, and the error handlers will answer.
 */
type Stage = 'running' | 'committing' | 'declined' | 'failed' | 'over';

/** An error on its way to the app's error handlers. */
interface WaitingError {
  readonly error: unknown;
  readonly pass: (error: unknown) => void;
}

/** What a request has before its block is open. */
interface Setup<Request, Response> {
  readonly attachment: Attachment;
  readonly tenant: Database | undefined;
  readonly exchange: Exchange<Request, Response>;
  readonly options: RequestOptions<Request, Response>;
  readonly interrupter: Interrupter;
  readonly admission: RequestAdmission;
}

const RESOURCE_TYPE = 'aftercommit.request';

/** The life of one request's transaction. It is a manual block, which the response ends. */
export class RequestTransaction<Request = unknown, Response = unknown> implements AnswerOwner, Watched {
  readonly #attachment: Attachment;
  readonly #tenant: Database | undefined;
  readonly #exchange: Exchange<Request, Response>;
  readonly #options: RequestOptions<Request, Response>;
  readonly #scope: ScopeRef;
  readonly #answer: Answer;
  readonly #interrupter: Interrupter;
  readonly #block: ManualBlock;
  readonly #outermost: Transaction | undefined;
  readonly #watch: StallWatch;
  readonly #watchEntry: WatchEntry;
  readonly #errors: WaitingError[] = [];
  #stage: Stage = 'running';
  readonly #admission: RequestAdmission;
  /** Why it rolls back, in the stages `declined` and `failed`. */
  #reason: unknown = undefined;
  #onConcluded: (() => void)[] | undefined = undefined;
  #disconnection: Rollback | undefined = undefined;
  /** Where the response call or the error came from. */
  #origin: AsyncResource | undefined = undefined;

  /** `onOpen` gets the transaction just before the request goes on in it. */
  static open<Request, Response>(
    attachment: Attachment,
    tenant: Database | undefined,
    exchange: Exchange<Request, Response>,
    options: RequestOptions<Request, Response>,
    onOpen: (transaction: RequestTransaction<Request, Response>) => void,
  ): void {
    const interrupter = new Interrupter();
    const admission = new RequestAdmission();
    const plan = blockOptions(options, exchange.request, {
      admission,
      signal: interrupter.signal,
      defaultName: exchange.fixedName ?? exchange.name?.bind(exchange),
    });
    const setup = { attachment, tenant, exchange, options, interrupter, admission };
    let transaction: RequestTransaction<Request, Response> | undefined;

    // A socket keeps the context in which its server began to listen, and no request belongs to that.
    outside(tenant, () => {
      const { ended } = attachment.current().begin(plan, (scope, block) => {
        transaction = new RequestTransaction(setup, scope, block);
        onOpen(transaction);
        transaction.#run();
      });
      ended.then(
        () => transaction && transaction.#resume((self) => self.#letResponseGo()),
        (error: unknown) =>
          transaction ? transaction.#resume((self) => self.#onRejected(error)) : exchange.report(error),
      );
    });
  }

  private constructor(setup: Setup<Request, Response>, scope: ScopeRef, block: ManualBlock) {
    this.#attachment = setup.attachment;
    this.#tenant = setup.tenant;
    this.#exchange = setup.exchange;
    this.#options = setup.options;
    this.#interrupter = setup.interrupter;
    this.#admission = setup.admission;
    this.#block = block;
    this.#scope = scope;
    this.#outermost = scope.outermost;
    this.#watch = StallWatch.of(setup.attachment);
    this.#answer = new Answer(setup.exchange, scope, setup.tenant, this);
    this.#watchEntry = this.#watch.add(this);
  }

  /** Whether error handlers have taken the request over, outside of this transaction. */
  get isLeft(): boolean {
    return this.#stage === 'over' && !this.isHandler();
  }

  isHandler(): boolean {
    return this.#attachment.caller() === this.#outermost;
  }

  /** Runs `fn` in the transaction, also where the context was lost on the way. */
  rejoin(fn: () => unknown): unknown {
    return this.isHandler() ? fn() : this.#scope.enter(fn);
  }

  /** Rolls back, unless COMMIT has been sent. Then `pass` gets the error to handle, outside the transaction. */
  fail(error: unknown, pass: (error: unknown) => void): void {
    if (this.#stage === 'over') return outside(this.#tenant, () => pass(error));
    this.#errors.push({ error, pass });
    this.#origin = new AsyncResource(RESOURCE_TYPE);
    if (this.#stage === 'committing') this.#interrupter.abort(error);
    if (this.#stage !== 'running') return;
    if (this.#scope.hasEnded) return;
    this.#rollBack('failed', error);
    this.#answer.takeAway(error);
  }

  /** Decides without a response call. `done` is called if the handler's response may go out. */
  conclude(done: () => void): void {
    if (this.#stage === 'over') return done();
    (this.#onConcluded ??= []).push(done);
    if (this.#stage === 'running' && !this.#scope.hasEnded) this.#decide();
  }

  /** Rolls back, unless that is decided already, and lets any response go out. */
  decline(reason: unknown): void {
    if (this.#stage === 'running' && !this.#scope.hasEnded) this.#rollBack('declined', reason);
  }

  progress(): string | undefined {
    return progressOf(this.#outermost, this.#scope, this.#stage);
  }

  onStall(waitLimit: number): void {
    const state = this.#outermost?.state;
    const isDecided = this.#stage === 'declined' || this.#stage === 'failed';
    if (state === 'open') return this.#interrupter.abort(isDecided ? this.#reason : stalledWork(waitLimit));
    const error = warnOfSlowCallbacks(waitLimit, state);
    if (state === 'committed') return this.#resume((self) => self.#letResponseGo());
    this.#resume((self) => self.#onRejected(isDecided ? this.#reason : error));
  }

  #run(): void {
    const { rawRequest, rawResponse } = this.#exchange;
    if (this.#options.awaitCallbacks === false) {
      void this.#scope.outcome().then((outcome) => {
        if (outcome === 'committed' || this.#stage === 'declined') this.#resume(() => this.#letResponseGo());
      });
    }
    if (isClientGone(rawRequest, rawResponse)) this.onClose();
    this.#exchange.proceed(() => this.#isMuted());
  }

  #isMuted(): boolean {
    if (this.#answer.isMuted || this.#errors.length > 0) return true;
    // Between a timeout and the end of its rollback, the handler only sees the effects, not the cause.
    return this.#stage === 'running' && this.#scope.hasEnded;
  }

  onHeld(method: ResponseMethod): void {
    if (this.#stage === 'running') this.#decide();
    if (method === 'write' && this.#stage === 'committing' && this.#scope.hasCursor) this.#onCursor();
  }

  /** Once COMMIT is sent, or where nothing is to be kept, it is left to Node to refuse it. */
  onUnsendable(error: unknown): void {
    if (this.#scope.hasEnded || (this.#stage !== 'running' && this.#stage !== 'committing')) return;
    this.#origin ??= new AsyncResource(RESOURCE_TYPE);
    this.#refuse(error);
  }

  #decide(): void {
    this.#origin ??= new AsyncResource(RESOURCE_TYPE);
    const { request, response, rawRequest, rawResponse } = this.#exchange;
    if (isClientGone(rawRequest, rawResponse)) return this.onClose();
    let reason: Rollback | undefined;
    try {
      reason = reasonToRollBack(this.#options, request, response, rawResponse.statusCode);
    } catch (error) {
      return this.#refuse(error);
    }
    if (reason) this.#rollBack('declined', reason);
    else this.#commit();
  }

  #commit(): void {
    dependOnCurrentSavepoint(this.#scope);
    this.#stage = 'committing';
    this.#admission.close(this.#scope);
    void this.#block.commit();
  }

  /** COMMIT waits for the cursor, which may be waiting for the response. */
  #onCursor(): void {
    const { gate } = this.#answer;
    if (this.#scope.hasEnded || gate.holdsEnd) return;
    if (!this.#scope.hasWritten) return gate.stream();
    this.#refuse(writtenUnderCursor(' or after res.flushHeaders()'));
  }

  onClose(): void {
    if (this.#stage !== 'running' && this.#stage !== 'committing') return;
    this.#disconnection ??= clientHasGone();
    if (this.#stage === 'running') this.#rollBack('declined', this.#disconnection);
    else this.#interrupter.abort(this.#disconnection);
  }

  #refuse(error: unknown): void {
    this.#rollBack('failed', error);
    this.#answer.withdraw(error);
  }

  #rollBack(stage: 'declined' | 'failed', reason: unknown): void {
    const hasReturned = this.#stage === 'committing';
    this.#stage = stage;
    this.#reason = reason;
    this.#admission.close(this.#scope);
    if (hasReturned) this.#interrupter.abort(reason);
    else void this.#block.rollback(reason);
  }

  /** Goes on outside the transaction, with the app's other context, such as a request id, as if nothing had waited. */
  #resume(step: (self: this) => void): void {
    const go = (): void => outside(this.#tenant, () => step(this));
    if (this.#origin) this.#origin.runInAsyncScope(go);
    else go();
  }

  #onRejected(error: unknown): void {
    if (this.#stage === 'over') return;
    if (this.#stage === 'declined' || (this.#disconnection && error === this.#disconnection)) {
      return this.#letResponseGo();
    }
    if (this.#stage !== 'failed' || this.#answer.gate.state !== 'waiting') this.#answer.withdraw(error);
    this.#handToErrorHandlers(error);
  }

  #letResponseGo(): void {
    if (this.#stage === 'over') return;
    this.#stage = 'over';
    this.#watch.remove(this.#watchEntry);
    try {
      this.#answer.gate.open();
    } catch (error) {
      this.#answer.withdraw(error);
      return this.#handToErrorHandlers(error);
    }
    for (const { error, pass } of this.#errors.splice(0)) pass(error);
    if (this.#onConcluded) for (const done of this.#onConcluded.splice(0)) done();
  }

  /** The error handlers get one error: the cause of the rollback, not the failures that followed from it. */
  #handToErrorHandlers(error: unknown): void {
    this.#stage = 'over';
    this.#watch.remove(this.#watchEntry);
    this.#answer.giveToErrorHandlers();
    const [waiting] = this.#errors.splice(0);
    if (waiting) waiting.pass(error);
    else this.#exchange.report(error);
  }
}
