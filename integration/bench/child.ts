import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a file of this folder in a process of its own. */
export function startChild(file: string, args: string[], execArgv: string[] = []): ChildProcess {
  return fork(new URL(file, import.meta.url), args, { execArgv });
}

/** The child's next message. Rejects if it exits first. */
export function nextMessage<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null): void =>
      reject(new Error(`A benchmark process exited with ${code}`));
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit);
      resolve(message as T);
    });
  });
}

/** Resolves once it has gone, and its connections with it. */
export async function stopChild(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}

/** The one message of a process that only measures and reports. */
export async function askChild<T>(file: string, args: string[], execArgv: string[]): Promise<T> {
  const child = startChild(file, args, execArgv);
  try {
    return await nextMessage<T>(child);
  } finally {
    await stopChild(child);
  }
}
