import { expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { queryOnce } from '../../support/servers.ts';

const { directUrl, query } = await testDatabase();
const pid = async () => (await query('select pg_backend_pid() as pid'))[0].pid;

it('keeps its connection, and nothing of the session', async () => {
  const [before, setting] = [await pid(), await query('show work_mem')];
  await query("set work_mem = '77MB'; select pg_advisory_lock(1)");
  expect(await queryOnce(directUrl, 'select pg_try_advisory_lock(1) as free')).toEqual([{ free: true }]);
  expect([await pid(), await query('show work_mem')]).toEqual([before, setting]);
});

it('undoes a transaction that is left open', async () => {
  await query('begin; create table things ()');
  await expect(query('table things')).rejects.toMatchObject({ code: '42P01' });
});

it('replaces a connection that has ended', async () => {
  const before = await pid();
  await queryOnce(directUrl, 'select pg_terminate_backend($1, 30000)', [before]);
  expect(await pid()).not.toBe(before);
});

it('gives calls that overlap a session each, and keeps one', async () => {
  expect(new Set(await Promise.all([pid(), pid(), pid()])).size).toBe(3);
  const sessions = () => query('select from pg_stat_activity where datname = current_database()');
  await expect.poll(sessions).toHaveLength(1);
});
