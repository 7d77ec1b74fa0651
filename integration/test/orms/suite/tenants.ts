import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { boom, type Fixture } from './fixture.ts';

export function testTenants(f: Fixture, requests: number): void {
  const { watch } = f;

  test(`of ${requests} concurrent requests of five tenants, none sees another's rows`, async () => {
    // A superuser is exempt from row-level security, and every server has this other role.
    await f.query(`
      alter table items enable row level security;
      create policy own on items using (tenant = current_setting('app.tenant'));
      grant all on items, items_id_seq to pg_monitor`);
    onTestFinished(async () => void (await f.query('alter table items disable row level security')));
    await f.query("insert into items (name, tenant) select 'of ' || n, n from generate_series(0, 4) n");

    const { root } = f.orm;
    const app = express();
    app.use(
      transactionMiddleware({
        settings: (req) => ({ role: 'pg_monitor', 'app.tenant': Number(req.query.tenant) }),
      }),
    );
    app.post('/:n', async (req, res) => {
      const { n } = req.params;
      const found = await Promise.all([0, 1, 2, 3, 4].map((tenant) => root.find(`of ${tenant}`)));
      await (Number(n) % 2 ? root.insert(n) : root.transaction(async (tx) => tx.insert(n)));
      await watch(n);
      if (Number(n) % 7 === 0) throw boom;
      res.json(found.filter(Boolean).map((item) => item.tenant));
    });
    app.use(rollbackOnError());
    app.use((_error: unknown, _req: unknown, res: express.Response, _next: unknown) =>
      res.status(500).json('failed'),
    );
    const server = app.listen(0, '127.0.0.1', 1024);
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());

    const numbers = Array.from({ length: requests }, (_, n) => n);
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const post = async (n: number) => (await fetch(`${url}/${n}?tenant=${n % 5}`, { method: 'POST' })).json();
    expect(await Promise.all(numbers.map(post))).toEqual(
      numbers.map((n) => (n % 7 ? [`${n % 5}`] : 'failed')),
    );
    expect(
      await f.query("select name::int, tenant::int from items where name not like 'of%' order by 1"),
    ).toEqual(numbers.filter((n) => n % 7).map((n) => ({ name: n, tenant: n % 5 })));
    expect(f.log.toSorted()).toEqual(numbers.map((n) => `${n % 7 ? '+' : '-'}${n}`).toSorted());
  });
}
