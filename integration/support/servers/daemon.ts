import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { account, serverEnvironment } from './account.ts';
import { atExit } from './at-exit.ts';

const START_LIMIT = 120_000;

interface Command {
  program: string;
  args: string[];
  directory: string;
  /** What it logs when it is ready for clients. */
  ready: RegExp;
  /** Asks for a clean shutdown that does not wait for clients. */
  stopSignal: NodeJS.Signals;
  /** Ends it at once, with its children. */
  abortSignal: NodeJS.Signals;
}

/** One server process, which can be stopped and started again. It never keeps this process alive. */
export class Daemon {
  readonly #command: Command;
  readonly #logFile: string;
  #child: ChildProcess | undefined;

  constructor(command: Command) {
    this.#command = command;
    this.#logFile = join(command.directory, 'server.log');
  }

  async start(): Promise<void> {
    if (this.#child) throw new Error(`${this.#command.program} is running already.`);
    const { program, args, directory, abortSignal } = this.#command;
    const log = openSync(this.#logFile, 'a');
    await this.readyAfter(async () => {
      const child = spawn(program, args, {
        ...account,
        cwd: directory,
        env: serverEnvironment,
        detached: true,
        stdio: ['ignore', log, log],
      });
      closeSync(log);
      if (child.pid === undefined) throw (await once(child, 'error'))[0];
      const cancel = atExit({ kind: 'process', pid: child.pid, signal: abortSignal });
      child.once('exit', () => {
        this.#child = undefined;
        cancel();
      });
      child.unref();
      this.#child = child;
    });
  }

  /** Does something that makes the server start or recover, and waits until it says that it is ready. */
  async readyAfter(cause: () => unknown): Promise<void> {
    const start = statSync(this.#logFile).size;
    await cause();
    const deadline = Date.now() + START_LIMIT;
    for (;;) {
      const hopeless = !this.#child || Date.now() > deadline;
      const logged = await this.log(start);
      if (hopeless) throw new Error(`${this.#command.program} did not start:\n${logged}`);
      if (this.#command.ready.test(logged)) return;
      await sleep(20);
    }
  }

  log(start = 0): Promise<string> {
    return text(createReadStream(this.#logFile, { start }));
  }

  stop(): Promise<void> {
    return this.#end(this.#command.stopSignal);
  }

  abort(): Promise<void> {
    return this.#end(this.#command.abortSignal);
  }

  async #end(signal: NodeJS.Signals): Promise<void> {
    const child = this.#child;
    if (!child) return;
    child.ref();
    child.kill(signal);
    await once(child, 'exit');
  }
}
