export interface Failure {
  readonly error: unknown;
}

export type Ending =
  { readonly status: 'committed' } | { readonly status: 'rolled back' | 'unknown'; readonly error: unknown };

/** The state of a scope. */
export type State =
  | { readonly status: 'open' | 'committing' }
  /** Succeeded. Its work, its callbacks and any late work are its parent's now. */
  | { readonly status: 'released' }
  /** `failed`: it takes no more work, but only an ancestor can undo it, and has its callbacks. */
  | { readonly status: 'rolling back' | 'failed'; readonly error: unknown }
  | Ending;

const NEXT: Record<State['status'], readonly State['status'][]> = {
  open: ['committing', 'released', 'rolling back', 'failed'],
  committing: ['committed', 'rolled back', 'unknown'],
  // Below skipTransaction, the statement decides the ending even when the body threw.
  'rolling back': ['rolled back', 'failed', 'committed', 'unknown'],
  released: [],
  failed: [],
  committed: [],
  'rolled back': [],
  unknown: [],
};

export const OPEN: State = { status: 'open' };
export const RELEASED: State = { status: 'released' };
export const COMMITTING: State = { status: 'committing' };
export const COMMITTED: Ending = { status: 'committed' };

export const mayFollow = (from: State, to: State): boolean => NEXT[from.status].includes(to.status);

export function isEnding(state: State): state is Ending {
  return state.status === 'committed' || state.status === 'rolled back' || state.status === 'unknown';
}
