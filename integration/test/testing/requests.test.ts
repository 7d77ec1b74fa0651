import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { afterCommit } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import express from 'express';
import fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { createStore } from './app.ts';

const { open, committed } = await createStore();

/** Each resolves the address of a server with a transaction per request, whose status `handle` decides. */
const SERVERS = {
  async express(handle) {
    const app = express().use(transactionMiddleware());
    app.post('/:name', async (request, response) => response.sendStatus(await handle(request.params.name)));
    app.use((_error, _request, response, _next) => response.sendStatus(500));
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  },
  async fastify(handle) {
    const app = fastify();
    onTestFinished(() => app.close());
    await app.register(transactionPlugin);
    app.post<{ Params: { name: string } }>('/:name', async (request, reply) =>
      reply.code(await handle(request.params.name)).send(),
    );
    return app.listen({ port: 0, host: '127.0.0.1' });
  },
};

test.each(['express', 'fastify'])('%s: requests commit and roll back in a test transaction', async (name) => {
  const { begin, insert, names, sql } = await open('knex');
  const mails: string[] = [];
  const origin = await SERVERS[name](async (item) => {
    await insert(item);
    if (item === 'dangling') await sql("insert into notes values ('missing')");
    await afterCommit(() => insert(`receipt for ${item}`).then(() => mails.push(item)));
    if (item === 'unlucky') await afterCommit(() => Promise.reject(new Error('The mailer is down')));
    return item === 'invalid' ? 422 : 201;
  });
  const post = async (item) => (await fetch(`${origin}/${item}`, { method: 'POST' })).status;

  const sandbox = await begin({ waitLimit: 30_000 });
  expect(await Promise.all(['fine', 'invalid', 'dangling'].map(post))).toEqual([201, 422, 500]);
  await expect.poll(names).toEqual(['fine', 'receipt for fine']);
  expect(await post('unlucky')).toBe(201);
  await expect(sandbox.rollback()).rejects.toThrow('The mailer is down');
  expect([mails, await committed()]).toEqual([['fine', 'unlucky'], []]);
});
