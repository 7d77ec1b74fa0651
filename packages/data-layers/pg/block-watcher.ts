import { currentFrame, type Frame, type ScopeNode, type TreeObserver } from '#seam';

/** A hand-written block, as its watcher sees it. */
export interface WatchedBlock {
  readonly scope: ScopeNode;
  /** A statement has come from within it, by the handle `via`. */
  noticeStatement(via: object): void;
  /** A callback was registered outside it, by code that may have been called from inside. */
  noticeStrayCallback(): void;
  /** A callback was registered in its frame. */
  noticeCallbackInFrame(): void;
}

/** The blocks of one parent, oldest first. Those before `next` have been told of a stray callback. */
interface Siblings {
  readonly blocks: WatchedBlock[];
  next: number;
}

/** Tells the hand-written blocks of one transaction about its work, at a cost that their number does not raise. */
export class BlockWatcher implements TreeObserver {
  readonly #byScope = new WeakMap<ScopeNode, WatchedBlock>();
  readonly #byParent = new WeakMap<ScopeNode, Siblings>();
  readonly #byFrame = new WeakMap<Frame, WatchedBlock>();

  add(block: WatchedBlock, parent: ScopeNode, frame: Frame | undefined): void {
    this.#byScope.set(block.scope, block);
    if (frame) this.#byFrame.set(frame, block);
    const siblings = this.#byParent.get(parent);
    if (siblings) siblings.blocks.push(block);
    else this.#byParent.set(parent, { blocks: [block], next: 0 });
  }

  onStatement(from: ScopeNode, via: object): void {
    for (let scope: ScopeNode | undefined = from; scope; scope = scope.parent) {
      this.#byScope.get(scope)?.noticeStatement(via);
    }
  }

  onCallback(from: ScopeNode): void {
    const frame = currentFrame();
    if (frame) this.#byFrame.get(frame)?.noticeCallbackInFrame();
    let child: ScopeNode | undefined;
    for (let scope: ScopeNode | undefined = from; scope; child = scope, scope = scope.parent) {
      const siblings = this.#byParent.get(scope);
      if (!siblings) continue;
      // A sibling that was under way before a block cannot have been called from inside it.
      const status = child?.state.status;
      const limit = child && (status === 'open' || status === 'rolling back') ? child.order : Infinity;
      for (
        let block;
        (block = siblings.blocks[siblings.next]) && block.scope.order < limit;
        siblings.next++
      ) {
        block.noticeStrayCallback();
      }
    }
  }
}
