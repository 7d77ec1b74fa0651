import { beforeCommit, inTransaction, outsideTransaction, transaction } from 'aftercommit';
import type { Knex } from 'knex';
import { describe, expect, test } from 'vitest';
import { call } from './support/client.ts';
import { frameworks } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();

describe.each(frameworks)('$name', ({ serve }) => {
  const direct = (work) => work();

  test.each([
    ['directly', direct],
    ['in a block', inTransaction],
    ['below outsideTransaction', outsideTransaction],
  ])('a beforeCommit uses a client that was lent earlier, %s', async (_name, around) => {
    const { url } = await serve(async ({ json }) => {
      const client = await transaction(() => world.db.client.acquireConnection());
      await world.write('a');
      await beforeCommit(async () => {
        await around(() => client.query(`insert into notes values ('b')`));
        await world.db.client.releaseConnection(client);
        expect(await world.rows()).toEqual([]);
      });
      json(201);
    });
    expect([(await call(url)).status, await world.rows()]).toEqual([201, ['a', 'b']]);
  });

  test('a beforeCommit queries through the trx of a savepoint that has been released', async () => {
    const { url } = await serve(async ({ json }) => {
      await world.db.transaction(async (trx: Knex.Transaction) => {
        await beforeCommit(async () => {
          await trx('notes').insert({ label: 'a' });
          await trx.transaction((inner) => inner('notes').insert({ label: 'b' }));
          expect(await world.rows()).toEqual([]);
        });
      });
      json(201);
    });
    expect([(await call(url)).status, await world.rows()]).toEqual([201, ['a', 'b']]);
  });

  test.each([
    ['query', () => world.write('late')],
    ['block', () => transaction(() => world.write('late'))],
    ['client', () => world.db.client.acquireConnection()],
  ])("a beforeCommit that awaits the handler's late %s ends", async (_name, work) => {
    await world.attach({ waitLimit: 40 });
    const { url, errors } = await serve(async ({ json }) => {
      const committing = signal();
      const late = committing.promise.then(work);
      await world.write('a');
      await beforeCommit(() => (committing.resolve(), late));
      json(201);
    });
    expect([(await call(url)).status, errors]).toMatchObject([500, [{ code: 'TRANSACTION_DEADLOCK' }]]);
    await world.expectKept();
  });

  test('late work outwaits waitLimit while the transaction is busy', async () => {
    await world.attach({ waitLimit: 40 });
    const done = signal<unknown>();
    const { url } = await serve(async ({ json }) => {
      await world.write('a');
      const committing = signal();
      done.resolve(committing.promise.then(() => world.write('late')));
      await beforeCommit(() => (committing.resolve(), world.db.raw('select pg_sleep(0.1)')));
      json(201);
    });
    expect((await call(url)).status).toBe(201);
    await done.promise;
    await world.expectKept('a', 'late');
  });
});
