import { createServer } from 'node:http';
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { afterCommit, afterRollback, currentTransaction, inTransaction, isInTransaction } from 'aftercommit';
import { transactionMiddleware as perRequest } from 'aftercommit/express';
import { transactionMiddleware } from 'aftercommit/trpc';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { listen } from '../http/support/frameworks.ts';
import { createWorld, signal } from '../http/support/world.ts';
import { attachTenant } from './support/tenant.ts';

const world = await createWorld();
const { write, expectKept } = world;
const t = initTRPC.context<{ tenant?: string }>().create();

function routerWith(options = {}) {
  const procedure = t.procedure.use(transactionMiddleware(options));
  const labelled = procedure.input(z.string());
  const where = () => ({ name: currentTransaction()?.name, depth: currentTransaction()?.depth });
  return t.router({
    add: labelled.mutation(async ({ input }) => (await write(input), input)),
    fail: labelled.mutation(async ({ input }) => {
      await write(input);
      throw new TRPCError({ code: 'CONFLICT' });
    }),
    spoil: labelled.mutation(async ({ input }) => (await write(input), world.spoilCommit())),
    badOutput: labelled.output(z.number().min(1)).mutation(async ({ input }) => (await write(input), 0)),
    where: { mutation: procedure.mutation(where), query: procedure.query(where) },
    events: procedure.subscription(() => {
      const began = isInTransaction();
      return (async function* () {
        yield [began, isInTransaction()];
      })();
    }),
  });
}

async function clientOf(router, isInRequest: boolean, link: any = httpBatchLink) {
  const handler = createHTTPHandler({ router, createContext: () => ({}) });
  const server = isInRequest
    ? express().set('env', 'test').use(perRequest(), handler)
    : createServer(handler);
  return createTRPCClient<any>({ links: [link({ url: await listen(server) })] }) as any;
}

const outcomes = (...calls: Promise<unknown>[]) =>
  Promise.all(calls.map((each) => each.catch((error) => error.data?.code ?? 'no answer')));

describe.each([
  { where: 'alone', isInRequest: false },
  { where: "inside a request's transaction", isInRequest: true },
])('$where', ({ isInRequest }) => {
  test.each([
    { kind: 'batch', link: httpBatchLink },
    { kind: 'streamed batch', link: httpBatchStreamLink },
  ])('in a $kind, only the failed procedures are undone', async ({ link }) => {
    await world.attach({}, 1);
    const { add, fail, badOutput } = await clientOf(routerWith(), isInRequest, link);
    const results = await outcomes(add.mutate('a'), fail.mutate('b'), badOutput.mutate('c'), add.mutate('d'));
    expect(results).toEqual(['a', 'CONFLICT', 'INTERNAL_SERVER_ERROR', 'd']);
    expect(world.rolledBack.toSorted()).toEqual(['b', 'c']);
    await expectKept('a', 'd');
  });

  test('a failed COMMIT is an error of all that it covers', async () => {
    const { add, spoil } = await clientOf(routerWith(), isInRequest);
    const results = await outcomes(add.mutate('a'), spoil.mutate('b'));
    expect(results).toEqual(isInRequest ? ['no answer', 'no answer'] : ['a', 'INTERNAL_SERVER_ERROR']);
    await expectKept(...(isInRequest ? [] : ['a']));
  });

  test('a mutation is named after its path', async () => {
    const client = await clientOf(routerWith(), isInRequest);
    expect(await client.where.mutation.mutate()).toEqual({
      name: 'where.mutation',
      depth: Number(isInRequest),
    });
  });

  test('a client that disconnects rolls back', async () => {
    const [written, undone] = [signal(), signal()];
    const slow = t.procedure.use(transactionMiddleware()).mutation(async () => {
      await write();
      await afterRollback(() => undone.resolve());
      written.resolve();
      await undone.promise;
    });
    const controller = new AbortController();
    const client = await clientOf(t.router({ slow }), isInRequest);
    const answer = outcomes(client.slow.mutate(undefined, { signal: controller.signal }));
    await written.promise;
    controller.abort();
    await Promise.all([answer, undone.promise]);
    await expectKept();
  });
});

test('`when` can add queries, and never subscriptions', async () => {
  expect((await routerWith().createCaller({}).where.query()).name).toBeUndefined();
  const caller = routerWith({ when: () => true }).createCaller({});
  expect((await caller.where.query()).name).toBe('where.query');
  expect(await Array.fromAsync(await caller.events())).toEqual([[false, false]]);
});

test('each tenant gets its database and settings, and its queries get that database too', async () => {
  const { database } = attachTenant(world);
  const procedure = t.procedure.use(
    transactionMiddleware({
      database: ({ ctx }) => (ctx.tenant === 'two' ? database : world.database),
      settings: ({ ctx }) => ({ 'app.tenant': `${ctx.tenant}` }),
    }),
  );
  const router = t.router({
    setting: procedure.mutation(async () => (await database.query('show app.tenant')).rows),
    database: procedure.query(() => inTransaction((tx) => tx.database.name)),
  });
  const caller = router.createCaller({ tenant: 'two' });
  expect([await caller.setting(), await caller.database()]).toEqual([[{ 'app.tenant': 'two' }], 'tenant']);
});

test('retry runs the procedure again after a conflict', async () => {
  const conflict = `do $$ begin raise sqlstate '40001'; end $$`;
  const add = t.procedure.use(transactionMiddleware({ retry: { attempts: 2 } })).mutation(async () => {
    const { attempt } = currentTransaction()!;
    await write(`${attempt}`);
    if (attempt === 1) await world.db.raw(conflict);
  });
  await t.router({ add }).createCaller({}).add();
  await expectKept('2');
});

test('commitOn keeps the work of an error that it accepts', async () => {
  const caller = routerWith({ commitOn: (error) => error.code === 'CONFLICT' }).createCaller({});
  await expect(caller.fail('a')).rejects.toMatchObject({ code: 'CONFLICT' });
  await expectKept('a');
});

test("a callback's failure is not the procedure's, even with callbackErrors: 'throw'", async () => {
  await world.attach({ callbackErrors: 'throw' });
  const add = t.procedure
    .use(transactionMiddleware())
    .mutation(() => afterCommit(() => Promise.reject('mail')));
  await t.router({ add }).createCaller({}).add();
  expect(world.callbackErrors).toEqual(['mail']);
});

test('bad options are refused', async () => {
  expect(() => transactionMiddleware({ shouldCommit: () => true } as never)).toThrow(
    /unknown option "shouldCommit"/,
  );
  expect(() => transactionMiddleware({ timeout: 0 })).toThrow(/"timeout" must be/);
  await expect(
    routerWith({ when: async () => true })
      .createCaller({})
      .add('a'),
  ).rejects.toThrow(/a promise/);
  await expectKept();
});
