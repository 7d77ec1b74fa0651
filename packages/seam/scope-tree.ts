import { visibleScope, withScope } from '../core/context.js';
import { currentFrame } from '../core/frames.js';
import type { Scope } from '../core/scopes/scope.js';
import type { ScopeTree, TreeObserver } from './types.js';

export function treeOf(own: Scope): ScopeTree {
  const { attempt } = own;
  return {
    own,
    outermost: attempt.root,
    current: () => visibleScope(attempt.engine),
    frameFor: (scope) => ({
      ...withScope(own, currentFrame()),
      get scope() {
        return scope();
      },
    }),
    observer<O extends TreeObserver>(make: () => O): O {
      if (!attempt.observer) attempt.observe(make());
      return attempt.observer as O;
    },
  };
}
