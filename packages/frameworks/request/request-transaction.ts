import { AsyncResource } from 'node:async_hooks';
import { type Attachment, type ManualBlock, type ScopeRef, withoutFrame } from '#seam';
import { type Rollback, TransactionUsageError } from 'aftercommit';
import { RequestAdmission } from './admission.js';
import { Answer } from './answer.js';
import { blockOptions } from './block-options.js';
import { clientHasGone, dependOnCurrentSavepoint, reasonToRollBack } from './decision.js';
import type { Exchange } from './exchange.js';
import { Interrupter } from './interrupter.js';
import { isClientGone } from './node-insides.js';
import type { RequestOptions } from './options.js';
import type { ResponseMethod } from './response-call.js';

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

const RESOURCE_TYPE = 'aftercommit.request';

/** The life of one request's transaction. It is a manual block, which the response ends. */
export class RequestTransaction<Request = unknown, Response = unknown> {
  readonly #exchange: Exchange<Request, Response>;
  readonly #options: RequestOptions<Request, Response>;
  readonly #scope: ScopeRef;
  readonly #answer: Answer;
  readonly #interrupter: Interrupter;
  readonly #block: ManualBlock;
  readonly #isHandler: () => boolean;
  readonly #errors: WaitingError[] = [];
  #stage: Stage = 'running';
  readonly #admission: RequestAdmission;
  #disconnection: Rollback | undefined = undefined;
  /** Where the response call or the error came from. */
  #origin: AsyncResource | undefined = undefined;

  /** `onOpen` gets the transaction just before the request goes on in it. */
  static open<Request, Response>(
    attachment: Attachment,
    exchange: Exchange<Request, Response>,
    options: RequestOptions<Request, Response>,
    onOpen: (transaction: RequestTransaction<Request, Response>) => void,
  ): void {
    const interrupter = new Interrupter();
    const admission = new RequestAdmission();
    const plan = blockOptions(options, exchange.request, { admission, signal: interrupter.signal });
    let transaction: RequestTransaction<Request, Response> | undefined;

    // A socket keeps the context in which its server began to listen, and no request belongs to that.
    withoutFrame(() => {
      const { ended } = attachment.current().begin(plan, (scope, block) => {
        transaction = new RequestTransaction(
          attachment,
          exchange,
          options,
          scope,
          block,
          interrupter,
          admission,
        );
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

  private constructor(
    attachment: Attachment,
    exchange: Exchange<Request, Response>,
    options: RequestOptions<Request, Response>,
    scope: ScopeRef,
    block: ManualBlock,
    interrupter: Interrupter,
    admission: RequestAdmission,
  ) {
    this.#admission = admission;
    const { outermost } = scope;
    this.#block = block;
    this.#exchange = exchange;
    this.#options = options;
    this.#scope = scope;
    this.#interrupter = interrupter;
    const isHandler = (): boolean => attachment.caller() === outermost;
    this.#isHandler = isHandler;
    this.#answer = new Answer(exchange, scope, {
      isHandler,
      onHeld: (method) => this.#onHeld(method),
      onClose: () => this.#onClose(),
    });
  }

  /** Whether error handlers have taken the request over, outside of this transaction. */
  get isLeft(): boolean {
    return this.#stage === 'over' && !this.#isHandler();
  }

  /** Runs `fn` in the transaction, also where the context was lost on the way. */
  rejoin(fn: () => unknown): unknown {
    return this.#isHandler() ? fn() : this.#scope.enter(fn);
  }

  /** Rolls back, unless COMMIT has been sent. Then `pass` gets the error to handle, outside the transaction. */
  fail(error: unknown, pass: (error: unknown) => void): void {
    if (this.#stage === 'over') return withoutFrame(() => pass(error));
    this.#errors.push({ error, pass });
    this.#origin = new AsyncResource(RESOURCE_TYPE);
    if (this.#stage === 'committing') this.#interrupter.abort(error);
    if (this.#stage !== 'running') return;
    if (this.#scope.hasEnded) return;
    this.#rollBack('failed', error);
    this.#answer.takeAway(error);
  }

  #run(): void {
    const { rawRequest, rawResponse } = this.#exchange;
    if (this.#options.awaitCallbacks === false) {
      void this.#scope.outcome().then((outcome) => {
        if (outcome === 'committed' || this.#stage === 'declined') this.#resume(() => this.#letResponseGo());
      });
    }
    if (isClientGone(rawRequest, rawResponse)) this.#onClose();
    this.#exchange.proceed(() => this.#isMuted());
  }

  #isMuted(): boolean {
    if (this.#answer.isMuted() || this.#errors.length > 0) return true;
    // Between a timeout and the end of its rollback, the handler only sees the effects, not the cause.
    return this.#stage === 'running' && this.#scope.hasEnded;
  }

  #onHeld(method: ResponseMethod): void {
    if (this.#stage === 'running') this.#decide();
    if (method === 'write' && this.#stage === 'committing' && this.#scope.hasCursor) this.#onCursor();
  }

  #decide(): void {
    this.#origin ??= new AsyncResource(RESOURCE_TYPE);
    const { request, response, rawRequest, rawResponse } = this.#exchange;
    if (isClientGone(rawRequest, rawResponse)) return this.#onClose();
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
    this.#refuse(
      new TransactionUsageError(
        'The request was rolled back: it has written, and its response began while a database stream was open. ' +
          'The response must wait for COMMIT, and COMMIT for the stream. Open the stream in outsideTransaction ' +
          'or after res.flushHeaders(), or read all of it first.',
      ),
    );
  }

  #onClose(): void {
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
    this.#admission.close(this.#scope);
    if (hasReturned) this.#interrupter.abort(reason);
    else void this.#block.rollback(reason);
  }

  /** Goes on outside the transaction, with the app's other context, such as a request id, as if nothing had waited. */
  #resume(step: (self: this) => void): void {
    const outside = (): void => withoutFrame(() => step(this));
    if (this.#origin) this.#origin.runInAsyncScope(outside);
    else outside();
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
    try {
      this.#answer.gate.open();
    } catch (error) {
      this.#answer.withdraw(error);
      return this.#handToErrorHandlers(error);
    }
    for (const { error, pass } of this.#errors.splice(0)) pass(error);
  }

  /** The error handlers get one error: the cause of the rollback, not the failures that followed from it. */
  #handToErrorHandlers(error: unknown): void {
    this.#stage = 'over';
    this.#answer.giveToErrorHandlers();
    const [waiting] = this.#errors.splice(0);
    if (waiting) waiting.pass(error);
    else this.#exchange.report(error);
  }
}
