import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { RollbackOnlyError, transaction } from 'aftercommit';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failureOf, itemsDatabase, watch } from '../pg/hosts.ts';
import { ADAPTERS, NEWEST_PG } from './adapters.ts';

const { directUrl, query, names } = await itemsDatabase();
await query('create sequence trace');

// No rollback takes back a step of a sequence, so it shows whether the statement ever ran.
const TRACED = "insert into items values (nextval('trace'))";
const hasRun = async () => (await query('select is_called from trace'))[0].is_called;

const STATEMENTS = {
  'text alone': [TRACED],
  'text with values': ["insert into items values (nextval('trace'), $1)", { values: [1] }],
  'multi-statement text': [`${TRACED}; select 1`],
  'a named statement': [TRACED, { name: 'traced' }],
};

describe.each(ADAPTERS)('$adapter', ({ attach }) => {
  describe.each([true, false])('piggyback: %s', (piggyback) => {
    test.each(Object.keys(STATEMENTS))(
      '%s does not run behind a setting that the server refuses',
      async (name) => {
        const { send, insert } = attach(directUrl, { piggyback }, {});
        const fired: string[] = [];
        let first;
        const body = async () => {
          watch(fired);
          first = await failureOf(transaction(() => send(...STATEMENTS[name])));
          await failureOf(send(...STATEMENTS[name]));
        };
        const error = await failureOf(transaction(body, { settings: { work_mem: 'plenty' } }));
        expect(first.code).toBe('22023');
        expect(error).toBeInstanceOf(RollbackOnlyError);
        expect([error.cause, fired, await hasRun()]).toEqual([first, ['afterRollback'], false]);
        await insert('outside');
        expect(await names()).toEqual(['outside']);
      },
    );

    test('a named statement whose first parse failed works once its table is there', async () => {
      const { send } = attach(directUrl, { piggyback }, {});
      const named = () => send('select count(*)::int as n from later', { name: 'later' });
      for (const body of [named, () => transaction(named), () => send('select 1').then(named)]) {
        await expect(transaction(body)).rejects.toMatchObject({ code: '42P01' });
      }
      const result = await transaction(() => send('create temp table later ()').then(named));
      expect([result.rows, (await transaction(named)).rows]).toEqual([[{ n: 0 }], [{ n: 0 }]]);
    });
  });
});

/** A way to the server on which BEGIN arrives misspelt, so that it fails and leaves no transaction open. */
async function garblingBegin(): Promise<string> {
  const { host, port } = new pg.Client({ connectionString: directUrl });
  const listener = createServer({ noDelay: true }, (client) => {
    const server = connect({ host, port, noDelay: true });
    client.on('data', (bytes) => server.write(bytes.toString('latin1').replace('BEGIN', 'BEGUN'), 'latin1'));
    client.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => client.destroy()).pipe(client);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void listener.close());
  const url = new URL(directUrl);
  url.host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return url.href;
}

describe.each([
  ...ADAPTERS.map((each) => ({ ...each, settings: {} })),
  { ...NEWEST_PG, adapter: 'attachPg, a pool with pipeline', settings: { pipeline: true } },
])('a BEGIN that itself fails: $adapter', ({ attach, settings }) => {
  test.each([true, false])(
    'keeps the statement behind it from running (piggyback: %s)',
    async (piggyback) => {
      const { send, insert } = attach(await garblingBegin(), { piggyback }, settings);
      for (const statement of Object.values(STATEMENTS)) {
        const fired: string[] = [];
        const body = async () => {
          watch(fired);
          await Promise.allSettled([send(...statement), send(...statement)]);
        };
        await expect(transaction(body)).rejects.toMatchObject({ cause: { code: '42601' } });
        await expect(transaction(() => transaction(() => send(...statement)))).rejects.toThrow('BEGUN');
        expect(fired).toEqual(['afterRollback']);
      }
      await insert('outside');
      expect([await hasRun(), await names()]).toEqual([false, ['outside']]);
    },
  );
});
