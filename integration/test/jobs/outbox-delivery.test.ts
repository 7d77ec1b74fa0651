import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { transaction } from 'aftercommit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attach, startBoss, undo, undone, unique } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';

const { url, directUrl, query, boss, open, stored } = await outboxDatabase();

const range = (length: number) => Array.from({ length }, (_, index) => index);
const ascending = (numbers: number[]) => numbers.toSorted((a, b) => a - b);
const fail = () => Promise.reject(undo);

test('polling alone delivers, and several workers run each job once', async () => {
  attach('pg', url);
  const task = unique();
  const seen: number[] = [];
  for (const _ of range(3)) {
    const { outbox } = open({ pollInterval: 20 });
    outbox.define(task, (job: number) => seen.push(job), { concurrency: 4 });
    await outbox.start();
  }
  const { outbox, failures } = open();
  const send = outbox.define<number>(task, fail);
  await outbox.start({ work: false });
  await transaction(() => Promise.all(range(200).map((job) => send(job))));
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
  expect(ascending(seen)).toEqual(range(200));
  expect(failures).toEqual([]);
});

test('with notify, a commit wakes the worker of another process', async () => {
  attach('pg', url);
  const task = unique();
  const seen: number[] = [];
  const [worker, sender] = [open({ notify: true }).outbox, open({ notify: true }).outbox];
  worker.define(task, (job: number) => seen.push(job));
  const send = sender.define<number>(task, fail);
  await worker.start();
  await sender.start({ work: false });
  for (const job of range(3)) {
    await transaction(() => send(job));
    await expect.poll(() => seen).toEqual(range(job + 1));
  }
});

test('a worker leaves alone the jobs of a task that it does not define', async () => {
  attach('pg', url);
  const [older, newer] = [open({ pollInterval: 20 }).outbox, open().outbox];
  const delivered = Promise.withResolvers<void>();
  const known = older.define(unique(), () => delivered.resolve());
  const added = newer.define(unique(), fail);
  await older.start();
  await newer.start({ work: false });
  await added();
  await known();
  await delivered.promise;
  await older.stop();
  expect(await query('select state, retry_count from pgboss.job order by state')).toEqual([
    { state: 'created', retry_count: 0 },
  ]);
});

test('a task defined after start is stored and delivered', async () => {
  attach('pg', url);
  const { outbox } = open();
  await outbox.start();
  const seen: string[] = [];
  await transaction(() => outbox.define(unique(), (job: string) => seen.push(job))('job'));
  await expect.poll(() => seen).toEqual(['job']);
});

test('full batches of failing jobs, and one that hangs, hold up no other', async () => {
  attach('pg', url);
  const { outbox, failures } = open();
  const hang = Promise.withResolvers<void>();
  const seen: string[] = [];
  const handler = (job: string) => (job === 'bad' ? fail() : job === 'hangs' ? hang.promise : seen.push(job));
  const send = outbox.define(unique(), handler, { concurrency: 5, backoff: 600_000 });
  await outbox.start({ work: false });
  await send('hangs');
  await transaction(() => Promise.all(range(20).map(() => send('bad'))));
  await transaction(() => Promise.all(range(20).map(() => send('good'))));
  await outbox.start();
  await expect.poll(outbox.stats).toMatchObject({ backlog: 21 });
  expect([seen.length, failures.length]).toEqual([20, 20]);
  hang.resolve();
});

test('no more handlers run at once than concurrency allows', async () => {
  attach('pg', url);
  const { outbox } = open();
  let [running, most] = [0, 0];
  const handler = async () => {
    most = Math.max(most, ++running);
    await query('select 1');
    running--;
  };
  const send = outbox.define(unique(), handler, { concurrency: 3 });
  await outbox.start();
  await transaction(() => Promise.all(range(12).map(() => send())));
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
  expect(most).toBe(3);
});

test('the wait between attempts doubles up to maxBackoff', async () => {
  attach('pg', url);
  const { outbox } = open({ pollInterval: 20 });
  const send = outbox.define(unique(), fail, { backoff: 100_000, maxBackoff: 400_000 });
  await outbox.start();
  await send();
  const waiting = `select extract(epoch from start_after - started_on)::int as wait
    from pgboss.job where state = 'retry' and retry_count = $1`;
  for (const [retries, least, most] of [
    [0, 100, 200],
    [1, 200, 400],
    [2, 400, 400],
    [3, 400, 400],
  ]) {
    await expect.poll(() => query(waiting, [retries])).toHaveLength(1);
    const [{ wait }] = await query(waiting, [retries]);
    expect(wait).toBeGreaterThanOrEqual(least);
    expect(wait).toBeLessThan(most + 60);
    await query('update pgboss.job set start_after = now()');
  }
});

test('a job that keeps failing ends as a dead letter, and is replayed under the same id', async () => {
  attach('knex', url);
  const { outbox, failures } = open({ pollInterval: 20 });
  const task = unique();
  const deliveries: unknown[] = [];
  let broken = true;
  const handler = (_: object, { id, attempt }) => {
    deliveries.push([id, attempt]);
    if (broken) throw new Error('no \0 mail');
  };
  const send = outbox.define(task, handler, { attempts: 3, backoff: 0 });
  await outbox.start();
  const id = await send({ to: 1 });
  await expect
    .poll(() => outbox.deadLetters())
    .toEqual([
      { id, task, payload: { to: 1 }, attempts: 3, error: 'no \uFFFD mail', failedAt: expect.any(Date) },
    ]);
  expect(await outbox.stats()).toMatchObject({ backlog: 0, deadLetters: 1 });
  expect(failures.map(({ job }) => job?.attempt)).toEqual([1, 2, 3]);

  broken = false;
  await transaction(() => outbox.replay().then(fail)).catch(undone);
  expect(await outbox.replay()).toBe(1);
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
  expect(deliveries).toEqual([1, 2, 3, 1].map((attempt) => [id, attempt]));
});

test('dead letters are listed and replayed by task and by id', async () => {
  attach('pg', url);
  const { outbox } = open();
  const [a, b] = ['a', 'b'].map((task) => outbox.define(task, fail, { attempts: 1 }));
  await outbox.start();
  const [id] = [await a(), await a(), await a(), await b()];
  await expect.poll(outbox.stats).toMatchObject({ tasks: { a: { deadLetters: 3 }, b: { deadLetters: 1 } } });
  await outbox.stop();
  expect(await outbox.deadLetters({ task: 'a', limit: 2 })).toMatchObject([{ task: 'a' }, { task: 'a' }]);
  expect(await outbox.deadLetters({ id })).toMatchObject([{ id }]);
  expect(await outbox.replay({ id: 'no such id' })).toBe(0);
  await expect(outbox.replay({ id: undefined })).rejects.toThrow('"id" is undefined');
  expect(await outbox.replay({ id })).toBe(1);
  expect(await outbox.replay({ task: 'a' })).toBe(2);
  expect(await outbox.deadLetters()).toMatchObject([{ task: 'b' }]);
});

test("pg-boss's clean-up drops no waiting job, retry or dead letter for decades", async () => {
  attach('pg', url);
  const { outbox } = open();
  const dies = outbox.define(unique(), fail, { attempts: 1 });
  const retries = outbox.define(unique(), fail, { backoff: 600_000 });
  await outbox.start();
  await Promise.all([dies(), retries()]);
  await expect.poll(() => query(`select from pgboss.job where state in ('retry', 'failed')`)).toHaveLength(2);
  await outbox.stop();
  await dies();
  const kept = `select from pgboss.job where state < 'active' and keep_until > now() + interval '60 years'`;
  expect(await query(kept)).toHaveLength(3);
});

test('a handler that overruns its timeout is aborted and counts as failed', async () => {
  attach('pg', url);
  const { outbox, failures } = open();
  const send = outbox.define(unique(), () => new Promise(() => {}), { timeout: 20, attempts: 1 });
  await outbox.start();
  await send();
  await expect.poll(() => outbox.deadLetters()).toMatchObject([{ error: expect.stringContaining('20 ms') }]);
  expect(failures[0].job?.signal.aborted).toBe(true);
});

test('of the jobs of one claim, only those that overrun are aborted, and their late end counts for nothing', async () => {
  attach('pg', url);
  const { outbox, failures } = open();
  const late = Promise.withResolvers<void>();
  const signals = new Map<string, AbortSignal>();
  const handler = (kind: string, job) => {
    signals.set(kind, { ...job }.signal);
    return kind === 'slow' ? late.promise : undefined;
  };
  const send = outbox.define(unique(), handler, { timeout: 20, backoff: 600_000 });
  await outbox.start({ work: false });
  await transaction(() => Promise.all([send('quick'), send('slow')]));
  await outbox.start();
  await expect.poll(() => failures).toHaveLength(1);
  late.resolve();
  await outbox.stop();
  expect([signals.get('quick')?.aborted, signals.get('slow')?.aborted]).toEqual([false, true]);
  expect([await stored(), failures.length]).toEqual([['slow'], 1]);
});

test.each([
  ['a success removes the job', () => {}, []],
  ['a failure leaves that attempt alone', fail, [{ state: 'active', retry_count: 1 }]],
])('when another attempt has taken a job over, %s', async (_rule, end, left) => {
  attach('pg', url);
  const { outbox } = open();
  const takenOver = Promise.withResolvers<void>();
  const send = outbox.define(unique(), async () => {
    await query('update pgboss.job set retry_count = 1');
    takenOver.resolve();
    await end();
  });
  await outbox.start();
  await send();
  await takenOver.promise;
  await outbox.stop();
  expect(await query('select state, retry_count from pgboss.job')).toEqual(left);
});

test('stats gives the whole backlog and its age, in any schema', async () => {
  attach('pg', url);
  const other = await startBoss({ connectionString: url, schema: 'queues' });
  onTestFinished(() => other.stop({ graceful: false }));
  const { outbox } = open({ boss: other });
  const send = outbox.define('busy', fail);
  outbox.define('idle', fail);
  await outbox.start({ work: false });
  await transaction(() => Promise.all(range(1500).map(() => send())));
  await query(`update queues.job set created_on = now() - interval '1 hour'`);
  const age = expect.closeTo(3_600_000, -5);
  const busy = { backlog: 1500, age, deadLetters: 0 };
  expect(await outbox.stats()).toEqual({
    ...busy,
    tasks: { busy, idle: { backlog: 0, age: 0, deadLetters: 0 } },
  });
});

test('stop waits for running handlers, still takes jobs, and start goes on with them', async () => {
  attach('pg', url);
  const { outbox } = open();
  const [running, release] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const send = outbox.define<number>(unique(), () => (running.resolve(), release.promise));
  await outbox.start();
  await send(1);
  await running.promise;
  const stopped = outbox.stop();
  await send(2);
  release.resolve();
  await stopped;
  expect(await stored()).toEqual([2]);
  await outbox.start();
  await expect.poll(stored).toEqual([]);
});

test('after its timeout, stop aborts a handler and leaves the job for a retry', async () => {
  attach('pg', url);
  const { outbox } = open();
  const running = Promise.withResolvers<void>();
  const send = outbox.define(unique(), (_, { signal }) => (running.resolve(), once(signal, 'abort')));
  await outbox.start();
  await send();
  await running.promise;
  await outbox.stop({ timeout: 10 });
  expect(await query('select state from pgboss.job')).toEqual([{ state: 'retry' }]);
});

test('the worker ends with its pg-boss', async () => {
  attach('pg', url);
  const own = await startBoss({ connectionString: directUrl });
  const { outbox } = open({ boss: own, notify: true });
  outbox.define(unique(), fail);
  await outbox.start();
  const listeners = `select from pg_stat_activity where datname = current_database() and query ~ '^LISTEN'`;
  await expect.poll(() => query(listeners)).toHaveLength(1);
  await own.stop();
  await expect.poll(() => query(listeners)).toHaveLength(0);
});

test('the worker reports a failed claim and goes on, even if onError throws', async () => {
  attach('pg', url);
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fetch = vi.spyOn(boss, 'fetch').mockRejectedValueOnce(undo);
  onTestFinished(() => [log, fetch].forEach((spy) => spy.mockRestore()));
  const onError = vi.fn(() => Promise.reject(new Error('broken logger')));
  const { outbox } = open({ pollInterval: 20, onError });
  const send = outbox.define(unique(), () => {});
  await outbox.start({ work: false });
  await send();
  await outbox.start();
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
  expect(onError.mock.calls).toEqual([[undo, undefined]]);
  expect(log).toHaveBeenCalledWith('aftercommit: the outbox failed.', undo);
});

test('a claim that finds nothing and answers last does not hide the backlog that another found', async () => {
  attach('pg', url);
  const claim = boss.fetch.bind(boss);
  const [looked, answer, release] = range(3).map(() => Promise.withResolvers<void>());
  const fetch = vi.spyOn(boss, 'fetch').mockImplementationOnce(async (name, options) => {
    const jobs = await claim(name, options);
    looked.resolve();
    return answer.promise.then(() => jobs);
  });
  onTestFinished(() => fetch.mockRestore());
  const { outbox } = open();
  // The first handler lets the empty claim answer, right after the full one.
  const send = outbox.define(unique(), () => (answer.resolve(), release.promise), { concurrency: 2 });
  await outbox.start();
  await looked.promise;
  await transaction(() => Promise.all(range(5).map(() => send())));
  await answer.promise.then(() => setImmediate());
  release.resolve();
  await expect.poll(stored).toEqual([]);
});

test('stop ends though the database does not answer, and no handler starts after it', async () => {
  attach('pg', url);
  const { outbox, failures } = open();
  const handler = vi.fn((_: void, { signal }) => once(signal, 'abort'));
  const send = outbox.define(unique(), handler, { backoff: 600_000 });
  await outbox.start();
  await send();
  await expect.poll(() => handler.mock.calls).toHaveLength(1);

  const claim = boss.fetch.bind(boss);
  const [asked, answer] = range(2).map(() => Promise.withResolvers<void>());
  const fetch = vi.spyOn(boss, 'fetch').mockImplementationOnce((name, options) => {
    asked.resolve();
    return answer.promise.then(() => claim(name, options));
  });
  onTestFinished(() => (answer.resolve(), fetch.mockRestore()));
  await send();
  await asked.promise;
  await outbox.stop({ timeout: 10 });
  expect(handler.mock.calls[0][1].signal.aborted).toBe(true);
  expect(failures.pop()).toMatchObject({ error: { message: expect.stringContaining('has not answered') } });

  answer.resolve();
  await expect.poll(() => query(`select from pgboss.job where state = 'retry'`)).toHaveLength(2);
  expect(handler).toHaveBeenCalledOnce();
});
