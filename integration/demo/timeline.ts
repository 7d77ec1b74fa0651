import { styleText } from 'node:util';

const STYLES = { sql: 'cyan', code: 'none', callback: 'green', result: 'yellow' } as const;

export type Source = keyof typeof STYLES;

/** Prints events in the order in which they occur, with the time since their scene began. */
export class Timeline {
  #start = performance.now();

  begin(title: string, summary: string): void {
    console.log(`\n${styleText('bold', title)}\n${styleText('dim', summary)}\n`);
    this.#start = performance.now();
  }

  add(source: Source, text: string): void {
    const elapsed = `${(performance.now() - this.#start).toFixed(1)} ms`.padStart(10);
    console.log(`${styleText('dim', elapsed)}  ${styleText(STYLES[source], `${source.padEnd(8)}  ${text}`)}`);
  }
}
