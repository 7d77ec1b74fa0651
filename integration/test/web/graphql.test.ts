import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { currentTransaction, inTransaction, isInTransaction } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { withTransaction } from 'aftercommit/fetch';
import { transactionalSchema } from 'aftercommit/graphql';
import { getRequestListener } from '@hono/node-server';
import DataLoader from 'dataloader';
import express from 'express';
import { createSchema, createYoga } from 'graphql-yoga';
import { describe, expect, onTestFinished, test } from 'vitest';
import { call } from '../http/support/client.ts';
import { listen } from '../http/support/frameworks.ts';
import { createWorld } from '../http/support/world.ts';
import { attachTenant } from './support/tenant.ts';

// The build that the servers load, where vitest would pick the other.
const { buildSchema, graphql, printSchema, validateSchema }: typeof import('graphql') = createRequire(
  import.meta.url,
)('graphql');

const world = await createWorld();
const { write, expectKept } = world;

/** The recipe in docs/frameworks/trpc-and-graphql.md. */
function perTransaction<Loader>(make: () => Loader): () => Loader {
  const outside = make();
  const inside = new WeakMap<object, Loader>();
  return () => {
    const tx = currentTransaction();
    if (!tx) return outside;
    if (!inside.has(tx)) inside.set(tx, make());
    return inside.get(tx)!;
  };
}

let batches: string[] = [];
const context = async () => ({
  exists: perTransaction(
    () =>
      new DataLoader(
        async (labels: readonly string[]) => {
          batches.push(labels.join('+'));
          const found = await world.db('notes').whereIn('label', labels).pluck('label');
          return labels.map((label) => found.includes(label));
        },
        { cache: false },
      ),
  ),
});

const where = () => `${currentTransaction()?.name} ${currentTransaction()?.depth}`;
const after =
  (result: (label: string, context) => unknown) =>
  async (_root, { label }, context) => {
    await write(label);
    return result(label, context);
  };
const refuse = () => Promise.reject(new Error('refused'));

const newSchema = () =>
  createSchema<any>({
    typeDefs: `
      interface Labelled { label: String!, query: Query! }
      type Note implements Labelled { label: String!, query: Query!, mutation: Mutation!, where: String, broken: Int, exists(label: String!): Boolean }
      union Result = Note
      type Query { where: String, database: String }
      type Subscription { where: String }
      type Mutation {
        add(label: String!): Note
        union(label: String!): Result
        fail(label: String!): Note
        returnError(label: String!): Note
        spoil(label: String!): Note
        badNumber(label: String!): Int
        badItem(label: String!): [Int!]
        missing(label: String!): Note!
        each(labels: [String!]!): [String]
        loadThenFail(label: String!): Note
        load(label: String!): Boolean
        where: String
      }`,
    resolvers: {
      Result: { __resolveType: () => 'Note' },
      Query: { where, database: () => inTransaction((tx) => tx.database.name) },
      Note: {
        where,
        query: () => ({}),
        mutation: () => ({}),
        broken: refuse,
        exists: (_note, { label }, { exists }) => exists().load(label),
      },
      Subscription: {
        where: {
          async *subscribe() {
            yield isInTransaction();
          },
          resolve: (began) => `${began} ${isInTransaction()}`,
        },
      },
      Mutation: {
        where,
        add: after((label) => ({ label })),
        union: after((label) => ({ label })),
        fail: after(refuse),
        returnError: after(() => new Error('refused')),
        spoil: after(world.spoilCommit),
        badNumber: after(() => 'many'),
        badItem: after(() => [1, null]),
        missing: after(() => null),
        each: (_root, { labels }) =>
          labels.map(async (label) => (await write(label), label === 'bad' ? refuse() : label)),
        loadThenFail: after(async (label, { exists }) => (await exists().load(label)) && refuse()),
        load: after((label, { exists }) => exists().load(label)),
      },
    },
  });

const yoga = (schema) => createYoga({ schema, context, logging: false, maskedErrors: false });

const SERVERS = [
  { name: 'Yoga', isInRequest: false, start: (schema) => listen(createServer(yoga(schema))) },
  {
    name: 'Apollo Server',
    isInRequest: false,
    async start(schema) {
      const server = new ApolloServer({ schema, stopOnTerminationSignals: false });
      onTestFinished(() => server.stop());
      const { url } = await startStandaloneServer(server, {
        context,
        listen: { port: 0, host: '127.0.0.1' },
      });
      return url.slice(0, -1);
    },
  },
  {
    name: "Yoga inside Express's transaction",
    isInRequest: true,
    start: (schema) => listen(express().set('env', 'test').use(transactionMiddleware(), yoga(schema))),
  },
  {
    name: 'Yoga inside withTransaction',
    isInRequest: true,
    start(schema) {
      const server = yoga(schema);
      const handler = withTransaction((request) => server.fetch(request));
      return listen(createServer(getRequestListener(handler, { overrideGlobalObjects: false })));
    },
  },
];

describe.each(SERVERS)('$name', ({ start, isInRequest }) => {
  async function ask(query: string) {
    const url = `${await start(transactionalSchema(newSchema()))}/graphql`;
    const headers = { 'content-type': 'application/json' };
    const { status, text } = await call(url, { headers, body: JSON.stringify({ query }) });
    if (status === 500) return { status };
    const { data, errors = [] } = JSON.parse(text);
    return { data, failed: errors.map(({ path }) => path.join('.')) };
  }

  test('only the failed root fields are undone', async () => {
    await world.attach({}, 1);
    const answer = await ask(`mutation {
      add(label: "a") { label }  fail(label: "b") { label }  returnError(label: "c") { label }
      badNumber(label: "d")  badItem(label: "e")  union(label: "f") { ... on Labelled { label } }
    }`);
    const undone = { fail: null, returnError: null, badNumber: null, badItem: null };
    expect(answer).toEqual({
      data: { add: { label: 'a' }, ...undone, union: { label: 'f' } },
      failed: Object.keys(undone),
    });
    expect(world.rolledBack).toEqual(['b', 'c', 'd', 'e']);
    await expectKept('a', 'f');
  });

  test('a failed COMMIT is an error of all that it covers', async () => {
    const answer = await ask('mutation { add(label: "a") { label } spoil(label: "b") { label } }');
    expect(answer).toEqual(
      isInRequest ? { status: 500 } : { data: { add: { label: 'a' }, spoil: null }, failed: ['spoil'] },
    );
    await expectKept(...(isInRequest ? [] : ['a']));
  });

  test('null for a non-null field rolls back', async () => {
    await ask('mutation { missing(label: "a") { label } }');
    expect(world.rolledBack).toEqual(['a']);
    await expectKept();
  });

  test('the promises in a list belong to the field', async () => {
    const answer = await ask('mutation { good: each(labels: ["a", "b"]) bad: each(labels: ["c", "bad"]) }');
    expect(answer).toEqual({ data: { good: ['a', 'b'], bad: null }, failed: ['bad'] });
    await expectKept('a', 'b');
  });

  test('child fields resolve after the unit, and their failure does not undo it', async () => {
    const { data, failed } = await ask(
      'mutation { where add(label: "a") { where broken mutation { where } } }',
    );
    expect(data.where).toBe(`Mutation.where ${Number(isInRequest)}`);
    const outside = expect.stringMatching(isInRequest ? /^POST.* 0$/ : /^undefined/);
    expect([data.add, failed]).toEqual([
      { where: outside, broken: null, mutation: { where: outside } },
      ['add.broken'],
    ]);
    await expectKept('a');
  });

  test('a loader for each transaction batches, sees its own writes, and keeps nothing that was undone', async () => {
    batches = [];
    const { data } = await ask(`mutation {
      loadThenFail(label: "a") { label }
      load(label: "b")
      first: add(label: "c") { a: exists(label: "a") b: exists(label: "b") d: exists(label: "d") }
      second: add(label: "d") { d: exists(label: "d") }
    }`);
    expect(data).toEqual({
      loadThenFail: null,
      load: true,
      first: { a: false, b: true, d: false },
      second: { d: true },
    });
    expect(batches).toEqual(['a', 'b', 'a+b+d', 'd']);
  });
});

const run = async (schema, source: string, rootValue?: object) =>
  (await graphql({ schema, source, rootValue })).data;

test('loads of one tick from two transactions are not batched together', async () => {
  const { exists } = await context();
  const both = Promise.withResolvers<void>();
  let written = 0;
  const writeAndLoad = (label: string) =>
    inTransaction(async () => {
      await write(label);
      if (++written === 2) both.resolve();
      await both.promise;
      return exists().loadMany(['a', 'b']);
    });
  const [first, second] = await Promise.all([writeAndLoad('a'), writeAndLoad('b')]);
  expect([first[0], second[1]]).toEqual([true, true]);
});

test('the given schema is not changed, not even by a server, and the copy says the same', async () => {
  const schema = newSchema();
  const resolvers = () =>
    Object.values<any>(schema.getTypeMap()).flatMap((type) =>
      Object.values<any>(type.getFields?.() ?? {}).map(({ resolve }) => resolve),
    );
  const before = resolvers();
  const copy = transactionalSchema(schema, { when: () => true });
  await SERVERS[1].start(copy);
  expect([validateSchema(copy), printSchema(copy)]).toEqual([[], printSchema(schema)]);
  expect(resolvers()).toEqual(before);
  expect(await run(schema, 'mutation { where }')).toEqual({ where: 'undefined undefined' });
});

test('`when` can add queries, and never subscriptions', async () => {
  expect(await run(transactionalSchema(newSchema()), '{ where }')).toEqual({ where: 'undefined undefined' });
  const schema = transactionalSchema(newSchema(), { when: () => true });
  expect(await run(schema, '{ where }')).toEqual({ where: 'Query.where 0' });
  const url = `${await SERVERS[0].start(schema)}/graphql?query=subscription{where}`;
  const { text } = await call(url, { method: 'GET', headers: { accept: 'text/event-stream' } });
  expect(text).toContain('"where":"false false"');
});

test("root fields run on their tenant's database", async () => {
  const { database } = attachTenant(world);
  const schema = transactionalSchema(newSchema(), { database: () => database });
  expect(await run(schema, '{ database }')).toEqual({ database: 'tenant' });
});

test('the methods of a rootValue get transactions, and a type may be both roots', async () => {
  const schema = transactionalSchema(
    buildSchema('type Root { where(tag: String): String } schema { query: Root, mutation: Root }'),
  );
  const root = {
    prefix: '>',
    where(this: any, { tag }) {
      return `${this.prefix}${tag} ${isInTransaction()}`;
    },
  };
  expect(await run(schema, 'mutation { where(tag: "m") }', root)).toEqual({ where: '>m true' });
  expect(await run(schema, '{ where(tag: "q") }', root)).toEqual({ where: '>q false' });
});

test('what is no schema, and bad options, are refused', () => {
  expect(() => transactionalSchema({ typeDefs: '' } as never)).toThrow(/must be a GraphQLSchema/);
  expect(() => transactionalSchema(newSchema(), { isolation: 'high' } as never)).toThrow(
    /"isolation" must be/,
  );
});
