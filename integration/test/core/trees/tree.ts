import * as fc from 'fast-check';

export type BlockKind = 'transaction' | 'inTransaction' | 'independent' | 'skipTransaction';

/** A small program. */
export type Step =
  | { readonly do: 'write' | 'read' | 'fail' | 'throw' | 'yield' }
  | { readonly do: BlockKind | 'catch' | 'beforeCommit'; readonly steps: readonly Step[] }
  /** Starts its steps after `delay`, and nobody awaits them. */
  | { readonly do: 'late'; readonly delay: Delay; readonly steps: readonly Step[] }
  /** Aborts the block's signal after `delay`. */
  | { readonly do: 'abort'; readonly delay: Delay; readonly steps: readonly Step[] }
  | { readonly do: 'all'; readonly branches: readonly (readonly Step[])[] };

export type Delay = 'microtask' | 'tick' | 'timer';

export interface Grammar {
  readonly blocks: readonly BlockKind[];
  readonly concurrent: boolean;
}

const DEPTH = 4;

function stepsOf(grammar: Grammar, depth: number): fc.Arbitrary<Step[]> {
  const leaf = fc
    .constantFrom(
      ...(['write', 'write', 'write', 'write', 'write', 'read', 'yield', 'throw', 'fail'] as const),
    )
    .map((kind): Step => ({ do: kind }));
  const several = (step: fc.Arbitrary<Step>) => fc.array(step, { minLength: 1, maxLength: 3 });
  if (depth === 0) return several(leaf);

  const steps = stepsOf(grammar, depth - 1);
  const block = fc.record({ do: fc.constantFrom(...grammar.blocks), steps });
  const delay = fc.constantFrom<Delay>('microtask', 'tick', 'timer');
  const choices: [number, fc.Arbitrary<Step>][] = [
    [10, leaf],
    [2, block],
    [6, block.map((step) => ({ do: 'catch', steps: [step] }))],
    [1, steps.map((inner) => ({ do: 'catch', steps: inner }))],
  ];
  if (grammar.concurrent) {
    choices.push(
      [3, fc.array(steps, { minLength: 2, maxLength: 3 }).map((branches) => ({ do: 'all', branches }))],
      [3, fc.record({ do: fc.constant('late' as const), delay, steps })],
      [1, fc.record({ do: fc.constant('abort' as const), delay, steps })],
      [1, steps.map((inner) => ({ do: 'beforeCommit', steps: inner }))],
    );
  }
  return several(fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary }))));
}

/** The body of an outermost block. */
export const bodies = (grammar: Grammar): fc.Arbitrary<Step[]> => stepsOf(grammar, DEPTH);
