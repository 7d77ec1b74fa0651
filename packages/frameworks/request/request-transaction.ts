import { AsyncResource } from 'node:async_hooks';
import {
  type Admission,
  type Attachment,
  type ManualBlock,
  type ManualOptions,
  type ScopeRef,
  withoutFrame,
} from '#seam';
import { Rollback, type TransactionState, TransactionUsageError } from 'aftercommit';
import { Answer } from './answer.js';
import { checkAnswer } from './check-options.js';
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
  /** The handler has answered or failed, so only the blocks under way go on. */
  #isClosedToWork = false;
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
    const { isolation, readOnly, timeout, name, settings } = options;
    const interrupter = new Interrupter();
    const isLazy = typeof settings === 'function';
    let transaction: RequestTransaction<Request, Response> | undefined;
    const blockOptions: ManualOptions = {
      isolation,
      readOnly,
      timeout,
      name,
      settings: isLazy ? undefined : settings,
      lazySettings: isLazy ? () => settings(exchange.request) : undefined,
      signal: interrupter.signal,
      // This overrides the database's default.
      callbackErrors: 'report',
      admit: (state) => (transaction ? transaction.#admit(state) : 'run'),
    };

    // A socket keeps the context in which its server began to listen, and no request belongs to that.
    withoutFrame(() => {
      const { ended } = attachment.current().begin(blockOptions, (scope, block) => {
        transaction = new RequestTransaction(attachment, exchange, options, scope, block, interrupter);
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
  ) {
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

  /** A handler may go on after it has answered. That work waits for COMMIT, and then runs on the pool. */
  #admit(state: TransactionState): Admission {
    if (!this.#isClosedToWork) return 'run';
    if (state === 'open' || state === 'committing') return 'wait';
    return state === 'committed' ? 'outside' : 'refuse';
  }

  #closeToWork(): void {
    this.#isClosedToWork ||= !this.#scope.hasEnded;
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
    const { shouldCommit } = this.#options;
    if (isClientGone(rawRequest, rawResponse)) return this.#onClose();
    const { statusCode } = rawResponse;
    try {
      if (shouldCommit ? checkAnswer('shouldCommit', shouldCommit(request, response)) : statusCode < 400) {
        return this.#commit();
      }
    } catch (error) {
      return this.#refuse(error);
    }
    const reason = shouldCommit ? 'shouldCommit returned false' : `it was answered with status ${statusCode}`;
    this.#rollBack('declined', new Rollback(`The request's work was rolled back, because ${reason}.`));
  }

  #commit(): void {
    const block = this.#scope.narrow().transaction;
    // A success that is sent from a savepoint speaks of that savepoint's work.
    if (block && block.depth > 0 && block.state === 'open') {
      void block.afterRollback((error) => error instanceof Rollback || this.#scope.markRollbackOnly(error));
    }
    this.#stage = 'committing';
    this.#closeToWork();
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
    this.#disconnection ??= new Rollback("The request's work was rolled back, because its client has gone.");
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
    this.#closeToWork();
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
