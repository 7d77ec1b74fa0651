import type { Step } from './tree.ts';

/** A transaction or savepoint. */
interface Level {
  readonly rows: string[];
  rollbackOnly: boolean;
}

/** What a block has done that a throw cannot take back. */
interface Block {
  readonly level: Level;
  wrote: boolean;
}

/**
 * The design's rules for programs with no concurrency, written without the library: which rows commit, in what
 * order, and whether the outermost call resolves.
 */
export function predict(body: readonly Step[]): { rows: string[]; resolves: boolean } {
  const committed: string[] = [];

  function runLevel(steps: readonly Step[], path: string, parent: Block | undefined): boolean {
    const block: Block = { level: { rows: [], rollbackOnly: false }, wrote: false };
    const refused = parent !== undefined && (parent.level.rollbackOnly || refusing.has(parent.level));
    if (refused) refusing.add(block.level);
    if (!runSteps(steps, path, block) || block.level.rollbackOnly) return false;
    (parent?.level.rows ?? committed).push(...block.level.rows);
    if (parent && block.wrote) parent.wrote = true;
    return true;
  }

  /** Savepoints inside a rollback-only level: their first statement makes them so too. */
  const refusing = new Set<Level>();

  function runStep(step: Step, path: string, block: Block): boolean {
    const { level } = block;
    switch (step.do) {
      case 'write':
      case 'read':
      case 'fail':
        if (refusing.has(level) || step.do === 'fail') level.rollbackOnly = true;
        if (level.rollbackOnly) return false;
        if (step.do === 'write') {
          level.rows.push(path);
          block.wrote = true;
        }
        return true;
      case 'throw':
        return false;
      case 'yield':
        return true;
      case 'catch':
        runSteps(step.steps, path, block);
        return true;
      case 'skipTransaction':
        return runSteps(step.steps, path, block);
      case 'transaction':
        return runLevel(step.steps, path, block);
      case 'independent':
        return runLevel(step.steps, path, undefined);
      case 'inTransaction': {
        const joined: Block = { level, wrote: false };
        const succeeded = runSteps(step.steps, path, joined);
        if (joined.wrote) block.wrote = true;
        if (joined.wrote && !succeeded) level.rollbackOnly = true;
        return succeeded;
      }
      default:
        throw new Error(`The model has no rule for "${step.do}".`);
    }
  }

  function runSteps(steps: readonly Step[], path: string, block: Block): boolean {
    return steps.every((step, index) => runStep(step, `${path}.${index}`, block));
  }

  const resolves = runLevel(body, 'r', undefined);
  return { rows: committed, resolves };
}
