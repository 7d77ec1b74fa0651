import { describe, expect, onTestFinished, test } from 'vitest';
import { audit } from '../../shop/drive/audit.ts';
import { openShop } from '../../shop/shop.ts';
import { testDatabase } from '../../support/database.ts';
import { call } from './support/client.ts';

test.each(['Express', 'Fastify'] as const)('the shop serves its routes on %s', async (framework) => {
  const { url, query } = await testDatabase();
  const [announced, receipts, lines] = [[] as unknown[], [] as unknown[], [] as string[]];
  const outside = {
    announce: (order) => announced.push(order),
    mailReceipt: (order) => receipts.push(order),
  };
  const shop = await openShop(url, outside, (line) => lines.push(line));
  onTestFinished(shop.close);
  const base = shop.urls[framework];
  const get = (path) => call(base + path, { method: 'GET' });
  const post = (order) =>
    call(`${base}/orders`, { headers: { 'content-type': 'application/json' }, body: JSON.stringify(order) });

  const given = { reference: 'first', sku: 'tea-1', quantity: 2 };
  const order = { ...given, cents: 800 };
  expect(await post(given)).toMatchObject({ status: 201, headers: { location: '/orders/first' } });
  expect(await post(given)).toMatchObject({ status: 409 });
  expect(await post({ ...given, reference: 'large', quantity: 999 })).toMatchObject({ status: 409 });
  expect(await post({ ...given, quantity: -1 })).toMatchObject({ status: 400 });

  expect(JSON.parse((await get('/orders/first')).text)).toEqual(order);
  expect(await get('/orders/large')).toMatchObject({ status: 404 });
  expect(JSON.parse((await get('/products')).text)[0]).toEqual({ sku: 'tea-1', cents: 400, stock: 998 });
  expect(await get('/orders.csv')).toMatchObject({ status: 200, text: 'first,tea-1,2,800\n' });
  expect(await call(`${base}/visits/home`)).toMatchObject({ status: 204 });
  expect(await query('select page from visits')).toEqual([{ page: 'home' }]);

  expect(announced).toEqual([order]);
  await expect.poll(() => receipts).toEqual([order]);
  await expect.poll(() => lines.at(-1)).toBe('POST /visits/home 204, no transaction');
  expect(lines[0]).toMatch(/^POST \/orders 201, committed, statements: 4, database: \d+\.\d ms$/);
  expect(lines[3]).toBe('POST /orders 400, rolled back, statements: 0, database: 0.0 ms');
});

describe('the drive', () => {
  test.each([
    ['a success with no row', 201, false, 0, false],
    ['a second callback', 201, true, 2, true],
    ['a lost receipt', 201, true, 1, false],
    ['an error with a row', 500, true, 1, true],
    ['a callback for a client that left no row', undefined, false, 1, false],
  ])('its audit finds %s', (_what, status, row, calls, receipt) => {
    const traces = {
      rows: new Set(row ? ['a'] : []),
      callbacks: new Map([['a', calls]]),
      receipts: new Set(receipt ? ['a'] : []),
    };
    expect(audit([{ reference: 'a', expected: status ?? 201, status }], traces)).toHaveLength(1);
  });
});
