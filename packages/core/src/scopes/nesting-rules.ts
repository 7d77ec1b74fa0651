import type { TransactionOptions } from '../api.js';
import { TransactionLimitError, TransactionUsageError } from '../errors.js';
import { ISOLATION_LEVELS, settingsAsText } from '../options.js';
import type { Attempt, Plan } from './attempt.js';
import type { Scope } from './scope.js';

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

/** Below `skipTransaction` nothing has been sent yet, so the nested call gets the transaction it asks for. */
function adopt(attempt: Attempt, options: TransactionOptions): void {
  const { shape } = attempt;
  attempt.reshape({
    ...shape,
    isolation: options.isolation ?? shape.isolation,
    readOnly: options.readOnly ?? shape.readOnly,
    settings: settingsAsText(options.settings),
  });
  attempt.shapeable = false;
}

/** Throws unless a block with these options can get what it asks for inside `parent`. */
export function checkNesting(parent: Scope, options: TransactionOptions, plan: Plan): void {
  const { attempt } = parent;
  const { maxDepth, driver } = attempt.engine;
  if (options.outermost) throw outermostError(parent);
  if (parent.nesting >= maxDepth) {
    throw new TransactionLimitError(
      `The body did not run: transactions are nested more than ${maxDepth} levels deep. ` +
        'Look for endless recursion, or raise maxDepth at attach.',
    );
  }

  const need = needOf(options, plan);
  if (need === undefined) return;
  attempt.requireTransaction(need);
  if (attempt.shapeable && (options.isolation || options.readOnly || options.settings)) {
    adopt(attempt, options);
    return;
  }

  const level = attempt.shape.isolation ?? driver.defaultIsolation ?? 'read committed';
  if (options.isolation && ISOLATION_LEVELS.indexOf(options.isolation) > ISOLATION_LEVELS.indexOf(level)) {
    refuse(parent, `it asks for isolation '${options.isolation}', and the transaction is '${level}'`);
  }
  if (options.readOnly && !attempt.shape.readOnly) {
    refuse(parent, 'it asks for readOnly, and the transaction is writable');
  }
  for (const [key, value] of Object.entries(options.settings ?? {})) {
    if (attempt.begin().settings?.[key] !== String(value)) {
      refuse(parent, `its settings give "${key}" a value that the transaction does not have`);
    }
  }
}
