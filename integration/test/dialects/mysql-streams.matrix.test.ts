import { once } from 'node:events';
import { inTransaction, transaction, TransactionDeadlockError } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { rejection } from '../core/harness/promises.ts';
import { boom, KNEX_VERSIONS, openMysql } from './fixtures.ts';

const MANY = 'select seq from seq_1_to_20000';
const ENDLESS = 'select seq from seq_1_to_1000000000000';

describe.skipIf(missing('mariadb-server')).each(KNEX_VERSIONS)('a MySQL stream on %s', (_version, make) => {
  test('delivers every row in order, while a later statement waits its turn', async () => {
    const { db, write, committed } = await openMysql({ make });
    const rows = await transaction(async () => {
      const stream = await inTransaction(() => ({ rows: db.raw(MANY).stream() }));
      return (await Promise.all([Array.fromAsync<any>(stream.rows), write('a')]))[0];
    });
    expect(rows.map((row) => row.seq)).toEqual(Array.from({ length: 20_000 }, (_, index) => index + 1));
    expect(await committed()).toEqual(['a']);
  });

  test('that is left early lets the transaction go on', async () => {
    const { db, write, committed } = await openMysql({ make });
    await transaction(async () => {
      for await (const row of db.raw(MANY).stream()) if (row.seq === 3) break;
      await write('a');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('that is destroyed before its turn is not sent', async () => {
    const { db, write, sent, committed } = await openMysql({ make });
    await transaction(async () => {
      db.raw(ENDLESS).stream().destroy();
      await write('a');
    });
    expect([sent.includes(ENDLESS), await committed()]).toEqual([false, ['a']]);
  });

  test('that nobody reads fails the transaction after waitLimit, and its reader too', async () => {
    const { db, write, committed } = await openMysql({ make, attach: { waitLimit: 100 } });
    let stream;
    const call = transaction(async () => {
      await write('a');
      stream = db.raw(ENDLESS).stream();
    });
    expect(await rejection(call)).toBeInstanceOf(TransactionDeadlockError);
    expect(await rejection(Array.fromAsync(stream))).toBeInstanceOf(TransactionDeadlockError);
    expect(await committed()).toEqual([]);
  });

  test('is closed by the rollback of its savepoint, and does not pass for a whole result', async () => {
    const { db, write, committed } = await openMysql({ make });
    await transaction(async () => {
      await write('a');
      let stream;
      const call = transaction(async () => {
        stream = db.raw(ENDLESS).stream();
        await once(stream, 'readable');
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(await rejection(Array.fromAsync(stream))).toBe(boom);
    });
    expect(await committed()).toEqual(['a']);
  });

  test('fails when its session ends', async () => {
    const { db, query, write, threadId, log } = await openMysql({ make });
    const call = transaction(async () => {
      await write('a');
      const id = await threadId();
      for await (const row of db.raw(ENDLESS).stream()) if (row.seq === 1) await query('kill ?', [id]);
    });
    expect((await rejection(call)).code).toMatch(/CONNECTION_LOST|ECONNRESET|CONNECTION_KILLED/);
    expect(log).toEqual(['a rolled back']);
  });
});
