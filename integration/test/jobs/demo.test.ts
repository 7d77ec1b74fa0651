import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url } = await testDatabase();

test('the demo shows a job that waits for a worker, and one that its commit delivers', async () => {
  const main = fileURLToPath(new URL('../../demo/main.ts', import.meta.url));
  const env = { ...process.env, DATABASE_URL: url, AFTERCOMMIT_TEST_SERVER: '' };
  const { stdout } = await promisify(execFile)(process.execPath, [main], { env });
  const [, scene] = stripVTControlCharacters(stdout).split('A durable callback');
  expect(scene.match(/COMMIT|\d+ job waits|a worker starts|outbox: .*/g)).toEqual([
    'COMMIT',
    '1 job waits',
    'a worker starts',
    'outbox: send the receipt for coffee (another connection sees coffee)',
    'COMMIT',
    'outbox: send the receipt for tea (another connection sees coffee, tea)',
  ]);
});
