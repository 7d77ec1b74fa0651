import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { Report } from '../../chaos/report.ts';

const MAIN = join(import.meta.dirname, '../../chaos/main.ts');
export const LIMIT = 300_000;

export const chaos = (...args: string[]) =>
  new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [MAIN, ...args], { timeout: LIMIT }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });

export const broken = (violations: Report['violations']) =>
  Object.keys(violations).filter((rule) => violations[rule].length > 0);
