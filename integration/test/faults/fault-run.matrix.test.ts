import { describe, expect, it } from 'vitest';
import type { Report } from '../../chaos/report.ts';
import { broken, chaos, LIMIT } from './fault-run.ts';

async function shortRun(...args: string[]) {
  const { code, stdout, stderr } = await chaos(
    '--trees=600',
    '--concurrency=20',
    '--seed=1',
    '--json',
    ...args,
  );
  expect(stdout, stderr).not.toBe('');
  return { code, stderr, ...(JSON.parse(stdout) as Report) };
}

describe('the fault run', { timeout: LIMIT }, () => {
  it('finds no violation in a short run that meets every kind of server fault', async () => {
    const { code, stderr, violations, network, server, writes } = await shortRun();

    expect(Object.values(violations).flat()).toEqual([]);
    expect([code, stderr]).toEqual([0, '']);
    expect(server).toMatchObject({ restart: 1, crash: 1, killBackend: 1 });
    expect(server.terminated).toBeGreaterThan(0);
    expect(Object.keys(network)).toEqual(expect.arrayContaining(['COMMIT', 'write']));
    expect(Math.min(writes.afterCommit, writes.afterRollback)).toBeGreaterThan(100);
  });

  it('fails a naive wrapper around knex.transaction', async () => {
    const { code, violations } = await shortRun('--naive');

    expect(code).toBe(1);
    expect(broken(violations)).toEqual(
      expect.arrayContaining(['afterRollback for a row that exists', 'row without its afterCommit']),
    );
  });
});
