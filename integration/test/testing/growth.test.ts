import { outsideTransaction, transaction } from 'aftercommit';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createStore } from './app.ts';

const { open } = await createStore();

test('the data of a statement is not taken for names of settings, which every later commit would read', async () => {
  const { begin, sql, setting } = await open('pg');
  await begin();
  await sql('update items\nset name = ?', ['bound.png']);
  await sql("insert into items values ('a') on conflict (name) do update\nset name = 'literal.png'");
  await sql("select set_config('app.user', ?, true)", ['value.png']);
  await sql('select set_config(?, ?, true)', ['app.computed', 'local']);
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  expect([await setting('app.user'), await setting('app.computed')]).toEqual(['', '']);
  const sent = query.mock.calls.map(([config]: any[]) => String(config.values)).join();
  expect(sent).toContain('app.user,app.computed');
  expect(sent).not.toContain('.png');
});

test('many transactions take their turns in order, each with the work that it calls', async () => {
  const { begin, sql } = await open('pg');
  await begin();
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const seen: number[] = [];
  const read = (id: number) => sql('select 1').then(() => seen.push(id));
  await Promise.all(
    ids.map((id) =>
      transaction(async () => {
        await read(id);
        await outsideTransaction(() => read(id));
        await read(id);
      }),
    ),
  );
  expect(seen).toEqual(ids.flatMap((id) => [id, id, id]));
});
