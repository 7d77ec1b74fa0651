/** Who waits for a turn in one transaction or savepoint: its statements, and the savepoints directly in it. */
export class SavepointQueue<Level, Waiter> {
  readonly level: Level;
  #items: (Waiter | SavepointQueue<Level, Waiter> | undefined)[] = [];
  #next = 0;

  constructor(level: Level) {
    this.level = level;
  }

  get first(): Waiter | SavepointQueue<Level, Waiter> | undefined {
    return this.#items[this.#next];
  }

  push(item: Waiter | SavepointQueue<Level, Waiter>): void {
    this.#items.push(item);
  }

  dropFirst(): void {
    this.#items[this.#next++] = undefined;
    if (this.#next < this.#items.length) return;
    this.#items = [];
    this.#next = 0;
  }
}
