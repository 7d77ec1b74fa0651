import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';

export type Leftover =
  | { kind: 'databases'; url: string; prefix: string }
  | { kind: 'schema'; url: string; name: string }
  | { kind: 'process'; pid: number; signal: NodeJS.Signals }
  | { kind: 'directory'; path: string };

/** A line to the janitor. With no `leftover`, it withdraws the earlier line with that `id`. */
export interface Instruction {
  id: number;
  leftover?: Leftover;
}

let janitor: Socket | undefined;
let nextId = 0;

/**
 * Has `leftover` cleared away once this process has ended, and returns a function that calls that off.
 *
 * A second process does it when its input closes. Unlike an exit hook, that covers SIGKILL, and it leaves
 * the signals to the program: on Ctrl-C its servers stay up for as long as it takes to shut down.
 */
export function atExit(leftover: Leftover): () => void {
  const id = nextId++;
  tell({ id, leftover });
  return () => tell({ id });
}

function tell(instruction: Instruction): void {
  janitor ??= startJanitor();
  janitor.write(`${JSON.stringify(instruction)}\n`);
}

function startJanitor(): Socket {
  const child = spawn(process.execPath, [fileURLToPath(new URL('janitor.ts', import.meta.url))], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  child.unref();
  // A piped stdio stream is a socket, though typed as a plain stream.
  return (child.stdin as Socket).unref();
}
