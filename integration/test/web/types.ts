// Compiled, never run: each binding fits its framework with no cast, and keeps the types of its context.
import { ApolloServer } from '@apollo/server';
import Router from '@koa/router';
import { initTRPC } from '@trpc/server';
import type { Database } from 'aftercommit';
import { withTransaction } from 'aftercommit/fetch';
import { transactionalSchema } from 'aftercommit/graphql';
import { transactionMiddleware as forHono } from 'aftercommit/hono';
import { transactionMiddleware as forKoa } from 'aftercommit/koa';
import { transactionMiddleware as forTrpc } from 'aftercommit/trpc';
import { createSchema, createYoga } from 'graphql-yoga';
import { Hono } from 'hono';
import Koa from 'koa';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

interface Tenant {
  database: Database;
}

const sharedByHono = forHono();
new Hono().use(forHono({ when: (c) => c.req.method !== 'GET', shouldCommit: (_c, response) => response.ok }));
new Hono<{ Variables: Tenant }>()
  .use(sharedByHono)
  .use('/tenant/*', forHono<{ Variables: Tenant }>({ database: (c) => c.var.database }))
  .post('/orders/:id', forHono(), sharedByHono, (c) => {
    expectTypeOf(c.var.database).toEqualTypeOf<Database>();
    expectTypeOf(c.req.param('id')).toEqualTypeOf<string>();
    return c.text('');
  });

const sharedByKoa = forKoa();
// @ts-expect-error The state has no such member.
forKoa<Tenant>({ database: (ctx) => ctx.state.missing });
new Koa().use(
  forKoa({ when: (ctx) => ctx.method !== 'GET', shouldCommit: (_ctx, { status }) => status < 500 }),
);
new Koa<Tenant>()
  .use(forKoa<Tenant>({ database: (ctx) => ctx.state.database }))
  .use((ctx) => expectTypeOf(ctx.state.database).toEqualTypeOf<Database>());
new Koa<Tenant>().use(sharedByKoa).use((ctx) => expectTypeOf(ctx.state.database).toEqualTypeOf<Database>());
new Router<Tenant>().post('/', forKoa(), (ctx) => expectTypeOf(ctx.state.database).toEqualTypeOf<Database>());

type TenantRequest = Request & Tenant;
const route = withTransaction((_request: TenantRequest, context: { id: string }) => Response.json(context), {
  database: (request) => request.database,
});
expectTypeOf(route).toEqualTypeOf<(request: TenantRequest, context: { id: string }) => Promise<Response>>();
expectTypeOf(withTransaction(async (request) => new Response(request.url))).toEqualTypeOf<
  (request: Request) => Promise<Response>
>();
// @ts-expect-error A request cannot be replayed.
withTransaction(() => new Response(), { retry: { attempts: 2 } });

const t = initTRPC.context<Tenant>().meta<{ writes: boolean }>().create();
const sharedByTrpc = forTrpc();
t.procedure
  .use(({ next }) => next({ ctx: { user: 1 } }))
  .use(sharedByTrpc)
  .use(forTrpc())
  .use(
    forTrpc({
      database: ({ ctx }) => ctx.database,
      when: ({ ctx, meta }) => ctx.user > 0 && meta?.writes === true,
    }),
  )
  .input(z.string())
  .mutation(({ ctx, input }) => {
    expectTypeOf(ctx).toEqualTypeOf<{ database: Database; user: number }>();
    expectTypeOf(input).toEqualTypeOf<string>();
  });
t.procedure
  .use(t.middleware(forTrpc()))
  .query(({ ctx }) => expectTypeOf(ctx.database).toEqualTypeOf<Database>());
// @ts-expect-error The context has no such member.
t.procedure.use(forTrpc({ database: ({ ctx }) => ctx.missing }));

const schema = createSchema<Tenant>({ typeDefs: '' });
expectTypeOf(transactionalSchema(schema)).toEqualTypeOf(schema);
createYoga<Tenant>({
  schema: transactionalSchema(schema, { when: ({ info }) => info.fieldName !== 'logIn' }),
});
void new ApolloServer<Tenant>({
  schema: transactionalSchema<Tenant>(schema, { database: ({ context }) => context.database }),
});
