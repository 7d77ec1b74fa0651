import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { ADAPTERS } from '../../chaos/adapters.ts';
import { testDatabase } from '../../support/database.ts';
import { SCHEMA } from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(SCHEMA);

const CHILD = join(import.meta.dirname, 'limits.child.ts');

describe.each(ADAPTERS)('on %s, in a heap of 512 MB', (adapter) => {
  it.each([
    ['savepoints', 1001],
    ['savepoints that write', 1001],
    ['joined blocks', 1001],
    ['callbacks', 1_000_000],
    ['callbacks with keys', 1_000_000],
    ['a beforeCommit that registers itself', 1_000_000],
    ['batch items', 1_000_000],
  ])('endless %s: refused at step %i, and rolled back', async (name, steps) => {
    const args = ['--max-old-space-size=512', CHILD, adapter, url, name];

    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 55_000 });

    expect(JSON.parse(stdout)).toEqual({ error: 'TransactionLimitError', steps, rolledBack: true });
    expect(await query('table items')).toEqual([]);
  });
});
