import type { TransactionOptions } from '../api.js';
import { TransactionLimitError, TransactionUsageError } from '../errors.js';
import { ISOLATION_LEVELS } from '../options.js';
import type { Plan } from '../plan.js';
import type { BeginOptions } from '../scopes/pending-begin.js';
import type { Scope } from '../scopes/scope.js';

function refuse(parent: Scope, reason: string): never {
  throw new TransactionUsageError(
    `The body did not run inside ${parent.label}: ${reason}. Ask for that on the outermost transaction, ` +
      'or pass independent: true.',
  );
}

export function outermostError(parent: Scope): TransactionUsageError {
  return new TransactionUsageError(
    `The body did not run: it has outermost: true, and was called inside ${parent.label}. ` +
      'Call it outside any transaction, or from afterCommit.',
  );
}

function needOf(options: TransactionOptions, plan: Plan): string | undefined {
  if (options.isolation) return 'The "isolation" option';
  if (options.readOnly) return 'The "readOnly" option';
  if (options.settings) return 'The "settings" option';
  if (options.catchRollback) return 'The "catchRollback" option';
  return plan.needsTransaction;
}

/** Throws unless a block with these options can get what it asks for inside `parent`. */
export function checkNesting(parent: Scope, options: TransactionOptions, plan: Plan): void {
  const { attempt } = parent;
  const { maxDepth } = attempt.engine;
  if (options.outermost) throw outermostError(parent);
  if (parent.nesting >= maxDepth) {
    throw new TransactionLimitError(
      `The body did not run: transactions are nested more than ${maxDepth} levels deep. ` +
        'Look for endless recursion, or raise maxDepth at attach.',
    );
  }

  const need = needOf(options, plan);
  if (need === undefined) return;
  attempt.skip.requireTransaction(need);
  checkBegin(parent, options);
}

/** Throws unless the transaction around `parent` has all that `options` ask for, or can still be given it. */
export function checkBegin(parent: Scope, options: BeginOptions): void {
  const { begin, skip, engine } = parent.attempt;
  // Below skipTransaction nothing has been sent yet, so the nested call gets the transaction it asks for.
  if ((options.isolation || options.readOnly || options.settings) && skip.claimBegin())
    return begin.change(options);

  const level = begin.known.isolation ?? engine.driver.defaultIsolation ?? 'read committed';
  if (options.isolation && ISOLATION_LEVELS.indexOf(options.isolation) > ISOLATION_LEVELS.indexOf(level)) {
    refuse(parent, `it asks for isolation '${options.isolation}', and the transaction is '${level}'`);
  }
  if (options.readOnly && !begin.known.readOnly) {
    refuse(parent, 'it asks for readOnly, and the transaction is writable');
  }
  for (const [key, value] of Object.entries(options.settings ?? {})) {
    if (begin.resolve().settings?.[key] !== String(value)) {
      refuse(parent, `its settings give "${key}" a value that the transaction does not have`);
    }
  }
}
