import { once } from 'node:events';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import {
  inTransaction,
  RollbackOnlyError,
  transaction,
  TransactionDeadlockError,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import copyStreams from 'pg-copy-streams';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, failureOf, INSERT, itemsDatabase, PG_VERSIONS, watch } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();
const MANY = 'select n from generate_series(1, 50000) n';

/** `open` resolves once the thing has the connection; `finish` takes it to its end. */
const KINDS = {
  cursor: {
    make: () => new Cursor(MANY),
    open: (cursor) => cursor.read(1),
    finish: (cursor) => cursor.read(1_000_000),
    close: (cursor) => cursor.close(),
  },
  'query stream': {
    make: () => new QueryStream(MANY, [], { batchSize: 5000 }),
    open: (stream) => once(stream, 'readable'),
    finish: (stream) => finished(stream.resume()),
    close: (stream) => stream.destroy(),
  },
  'COPY TO stream': {
    make: () => copyStreams.to(`copy (${MANY}) to stdout`),
    open: (stream) => once(stream, 'readable'),
    finish: (stream) => finished(stream.resume()),
  },
  'COPY FROM stream': {
    make: () => copyStreams.from('copy items (name) from stdin'),
    open: (stream) => new Promise((resolve) => stream.write('copied\n', resolve)),
    finish: (stream) => finished(stream.end()),
  },
};

describe.each(PG_VERSIONS)('$version', ({ pg }) => {
  describe.each(Object.entries(KINDS))('a %s', (name, { make, open, finish }) => {
    const written = name === 'COPY FROM stream' ? ['copied'] : [];

    test('has the connection to itself until its end', async () => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        const client = await pool.connect();
        const subject = client.query(make());
        await open(subject);
        const behind = pool.query(INSERT, ['later']);
        await finish(subject);
        await behind;
        client.release();
      });
      expect(await names()).toEqual([...written, 'later']);
    });

    test('is closed by a rollback, and does not pass for complete', async () => {
      const { pool } = attachedPool(pg, directUrl);
      let subject;
      const run = transaction(async () => {
        await pool.query(INSERT, ['a']);
        subject = (await pool.connect()).query(make());
        await open(subject);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      await expect(finish(subject)).rejects.toBe(boom);
      await transaction(() => pool.query(INSERT, ['next']));
      expect(await names()).toEqual(['next']);
    });

    test('is closed by the rollback of its savepoint, and the transaction goes on', async () => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        await pool.query(INSERT, ['before']);
        const inner = transaction(async () => {
          await open((await pool.connect()).query(make()));
          throw boom;
        });
        await expect(inner).rejects.toBe(boom);
        await pool.query(INSERT, ['later']);
      });
      expect(await names()).toEqual(['before', 'later']);
    });

    test('that nobody attends to ends the wait of a statement behind it', async () => {
      const { pool } = attachedPool(pg, directUrl, { waitLimit: 200 });
      const run = transaction(async () => {
        await open((await pool.connect()).query(make()));
        await pool.query(INSERT, ['a']);
      });
      await expect(run).rejects.toBeInstanceOf(TransactionDeadlockError);
      await pool.query(INSERT, ['next']);
      expect(await names()).toEqual(['next']);
    });

    test('may be returned open by a joined block', async () => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        const subject = await inTransaction(async () => (await pool.connect()).query(make()));
        await open(subject);
        await finish(subject);
      });
      expect(await names()).toEqual(written);
    });

    test('reports the refusal when its transaction has ended', async () => {
      const { pool } = attachedPool(pg, directUrl);
      const client = await transaction(() => pool.connect());
      await expect(finish(client.query(make()))).rejects.toBeInstanceOf(TransactionFinishedError);
    });
  });

  describe.each(['cursor', 'query stream'])('a %s that its reader closes', (name) => {
    const { make, open, close } = KINDS[name];

    test.each([true, false])('frees the connection (read from: %s)', async (read) => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        const subject = (await pool.connect()).query(make());
        if (read) await open(subject);
        await close(subject);
        await pool.query(INSERT, ['a']);
      });
      expect(await names()).toEqual(['a']);
    });
  });

  test('a cursor that holds transaction control is refused', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      await client.query(INSERT, ['a']);
      await expect(client.query(new Cursor('commit')).read(1)).rejects.toBeInstanceOf(TransactionUsageError);
      await expect(client.query(new QueryStream('end')).toArray()).rejects.toBeInstanceOf(
        TransactionUsageError,
      );
      const copy = client.query(copyStreams.to('copy items to stdout; commit'));
      await expect(copy.toArray()).rejects.toBeInstanceOf(TransactionUsageError);
      expect(await names()).toEqual([]);
    });
  });

  test('a COPY whose source fails is a failure that the body cannot swallow', async () => {
    const { pool } = attachedPool(pg, directUrl);
    async function* source() {
      yield 'a\n';
      throw boom;
    }
    const fired: string[] = [];
    const run = transaction(async () => {
      watch(fired);
      const client = await pool.connect();
      await client.query(INSERT, ['before']);
      const copy = client.query(copyStreams.from('copy items (name) from stdin'));
      await new Promise((resolve) => copy.write('first\n', resolve));
      await failureOf(pipeline(Readable.from(source()), copy));
    });
    await expect(run).rejects.toBeInstanceOf(RollbackOnlyError);
    expect([fired, await names()]).toEqual([['afterRollback'], []]);
  });
});
