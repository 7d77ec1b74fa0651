import { execFile } from 'node:child_process';

/** Runs a program to its end, and gives its output. If it fails, the error holds all that it printed. */
export function run(program: string, args: string[], cwd: string, env = process.env): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, timeout: 600_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`.trim(), { cause: error }));
      else resolve(stdout);
    });
  });
}
