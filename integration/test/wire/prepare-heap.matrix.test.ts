import pg from 'pg';
import { expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { attachedPool } from '../pg/hosts.ts';

const { directUrl } = await testDatabase();

it('the heap stays flat with prepare and ever new SQL text', { timeout: 300_000 }, async () => {
  const { pool, database } = attachedPool(pg, directUrl, { prepare: true });
  let serial = 0;
  /** Every second text is repeated, and so prepared. */
  const statements = () => {
    const text = `select ${serial++} -- ${'x'.repeat(500)}`;
    return Promise.all((serial % 2 ? [text] : [text, text]).map((sql) => pool.query(sql)));
  };
  // Each phase ends at the same point of filling and emptying the list of texts that were seen.
  const heapAfter = async (texts: number) => {
    for (let done = 0; done < texts; done += 20) {
      await database.transaction(() => Promise.all(Array.from({ length: 20 }, statements)));
    }
    globalThis.gc!();
    return process.memoryUsage().heapUsed;
  };

  const warm = await heapAfter(8000);
  // To keep the texts would take 20 MB.
  expect((await heapAfter(40_000)) - warm).toBeLessThan(4_000_000);
});
