export type {
  BatchOptions,
  Body,
  CallbackInfo,
  CallbackKind,
  CallbackOptions,
  Database,
  DatabaseOptions,
  InTransactionOptions,
  Middleware,
  QueryResult,
  RetryOptions,
  Settings,
  SkipTransactionOptions,
  Transaction,
  TransactionOptions,
  TransactionState,
  TransactionStats,
} from './api.js';
export { createDatabase } from './create-database.js';
export type {
  Begin,
  CommitReply,
  Connection,
  Control,
  Cursor,
  Driver,
  Effect,
  Isolation,
  Outcome,
  Reply,
  Statement,
} from './driver.js';
export {
  AfterCommitError,
  AftercommitError,
  CommitUnknownError,
  NotInTransactionError,
  Rollback,
  RollbackOnlyError,
  SecondStatementError,
  TransactionDeadlockError,
  TransactionFinishedError,
  TransactionLimitError,
  TransactionTimeoutError,
  TransactionUsageError,
} from './errors.js';
export type { CallbackEvent, TransactionEvent } from './events.js';
export { Transactional } from './services/decorator.js';
export { transactional } from './services/transactional.js';
export type { TransactionalObjectOptions, TransactionalOptions } from './services/wrap-function.js';
export {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  batchBeforeCommit,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
} from './top-level.js';
