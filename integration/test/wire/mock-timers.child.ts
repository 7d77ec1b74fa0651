// Run by surroundings.test.ts. The timers are mocked before the package loads, and never advanced.
import { mock } from 'node:test';
import pg from 'pg';

mock.timers.enable();
const { afterCommit, transaction } = await import('aftercommit');
const { attachPg } = await import('aftercommit/pg');
const { beginTestTransaction } = await import('aftercommit/testing');

const pool = new pg.Pool({ connectionString: process.argv[2], max: 1 });
const database = attachPg(pool);
const select = () => pool.query('select 1');

const BODIES = {
  'a statement': select,
  'an un-awaited statement': () => void select(),
  'a statement behind a failed one': () =>
    transaction(() => Promise.allSettled([pool.query('select 1 / 0'), select()])).catch(() => {}),
  async 'a hand-written BEGIN'() {
    const client = await pool.connect();
    await client.query('begin');
    await client.query('commit');
    client.release();
  },
};

for (const [name, body] of Object.entries(BODIES)) {
  await transaction(async () => {
    await afterCommit(() => console.log(name));
    await body();
  });
}
await (await beginTestTransaction(database)).rollback();
console.log('a test transaction');
await pool.end();
