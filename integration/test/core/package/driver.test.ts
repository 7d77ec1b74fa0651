import {
  afterCommit,
  afterCompletion,
  CommitUnknownError,
  createDatabase,
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionLimitError,
  TransactionUsageError,
  type Transaction,
} from 'aftercommit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { boom, explode, gate, ignore, journal, rejection } from '../harness/index.ts';
import { MemoryDriver } from './memory-driver.ts';

const lost = new Error('the line went dead');

function open(options = {}, driver = new MemoryDriver()) {
  const database = createDatabase(driver, options);
  onTestFinished(() => {
    database.detach();
    expect(driver.borrowed).toBe(0);
  });
  const { log, watch } = journal(database);
  const write = async (row: string) => {
    watch(row);
    await database.query(row);
  };
  return { driver, database, write, log };
}

test('a driver of a third party gets transactions, savepoints and callbacks', async () => {
  const { driver, database, write, log } = open();
  await transaction(async () => {
    await transaction(() => write('a'));
    await rejection(transaction(() => write('b').then(explode)));
    await rejection(transaction(explode));
    await transaction(() => write('c'));
  });
  expect(database.name).toBe('memory');
  expect(driver.rows).toEqual(['a', 'c']);
  expect(log).toEqual(['b rolled back', 'a committed', 'c committed']);
  expect(driver.calls.join(', ')).toBe(
    'begin, savepoint 1, a, release 1, savepoint 1, b, rollback to 1, release 1, savepoint 1, c, commit',
  );
});

test('it gets no control outside a transaction or below skipTransaction, and query resolves its value', async () => {
  const { driver, database, write } = open();
  expect(await database.query('a')).toBe(1);
  await skipTransaction(() => transaction(() => write('b')));
  await transaction(ignore);
  expect(driver.calls).toEqual(['a', 'b']);
});

test('a statement that it marks as control is refused inside a transaction', async () => {
  const { driver, database } = open();
  expect(await rejection(transaction(() => database.query('commit')))).toBeInstanceOf(TransactionUsageError);
  expect(driver.calls).toEqual([]);
});

test('its check and its default isolation decide before a body runs', async () => {
  const check = ({ readOnly }) => readOnly && explode();
  open({}, Object.assign(new MemoryDriver(), { check, defaultIsolation: 'serializable' }));
  const body = vi.fn();
  expect(await rejection(transaction(body, { readOnly: true }))).toBe(boom);
  expect(body).not.toHaveBeenCalled();
  expect(await transaction(() => inTransaction(() => 1, { isolation: 'serializable' }))).toBe(1);
});

test.each([undefined, {}, { connect: ignore }])('%j is no driver', (driver: any) => {
  expect(() => createDatabase(driver)).toThrow(/driver's "(connect|statement)"/);
});

test('a connection that cannot be had fails the transaction, even when that is caught', async () => {
  const { driver, write, log } = open();
  driver.connect = () => Promise.reject(lost);
  const call = transaction(async () => expect(await rejection(transaction(() => write('a')))).toBe(lost));
  expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: lost });
  expect(log).toEqual(['a rolled back']);
});

describe('an unknown outcome runs only afterCompletion, aborts no signal, and is never retried', () => {
  test.each([
    [
      'of COMMIT',
      transaction,
      { commit: async () => ({ outcome: 'unknown', error: lost, conflict: true, roundTrips: 1 }) },
    ],
    [
      'of the statement of skipTransaction',
      skipTransaction,
      { run: async () => ({ effect: 'unknown', ok: false, value: lost, roundTrips: 1 }) },
    ],
  ] as const)('%s', async (_of, run, faults: any) => {
    const { driver, write, log } = open({ retry: { attempts: 3 } });
    driver.faults = () => faults;
    let tx!: Transaction;
    const call = run(async (own) => {
      tx = own;
      await afterCompletion((outcome) => log.push(outcome));
      await inTransaction(() => write('a'));
    });
    const error = await rejection(call);
    expect(error).toBeInstanceOf(CommitUnknownError);
    expect([error.cause, log, tx.state, tx.signal.aborted]).toEqual([lost, ['unknown'], 'unknown', false]);
  });
});

test('a COMMIT that is answered with a rollback runs afterRollback', async () => {
  const { driver, write, log } = open();
  driver.faults = () => ({ commit: async () => ({ outcome: 'rolled back', error: lost, roundTrips: 1 }) });
  expect(await rejection(transaction(() => write('a')))).toBe(lost);
  expect(log).toEqual(['a rolled back']);
});

test('a retry waits first, for a random share of a time that grows', async () => {
  const { driver, write } = open();
  const conflict = { outcome: 'rolled back', error: lost, conflict: true, roundTrips: 1 } as const;
  driver.faults = () => ({ commit: async () => conflict });
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.99);
  onTestFinished(() => random.mockRestore());
  const overtaken: boolean[] = [];
  let waited = false;
  const body = () => {
    overtaken.push(waited);
    waited = false;
    // Timers fire in the order in which they are due, however slow the machine is.
    setTimeout(() => (waited = true), 4 * 2 ** (overtaken.length - 1));
    return write('a');
  };
  expect(await rejection(transaction(body, { retry: { attempts: 4 } }))).toBe(lost);
  expect(overtaken).toEqual([false, true, true, true]);
  expect(random).toHaveBeenCalledTimes(3);
});

test('a savepoint that cannot be undone takes the transaction with it', async () => {
  const { driver, write, log } = open();
  driver.faults = (real) => ({
    run: async (controls, statement) =>
      controls[0]?.kind === 'rollback to'
        ? { effect: 'aborted', ok: false, value: lost, roundTrips: 1 }
        : real.run(controls, statement),
  });
  const call = transaction(async () => {
    expect(await rejection(transaction(() => write('a').then(explode)))).toBe(boom);
    expect(log).toEqual([]);
  });
  expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
  expect([driver.rows, log]).toEqual([[], ['a rolled back']]);
});

test('a generator is refused as a body and as a callback, as calling it runs nothing', async () => {
  open();
  async function* rows() {}
  expect(String(await rejection(transaction(rows)))).toMatch(/^TypeError.*generator/);
  expect(() => afterCommit(rows)).toThrow('generator');
});

describe('a timeout counts while the event loop is blocked', () => {
  const block = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);

  test.each([
    ['succeed', (database) => database.query('a')],
    ['fail', (database) => transaction(() => database.query('bad')).catch(ignore)],
  ])('by statements that %s', async (_how, step) => {
    const { driver, database } = open();
    driver.faults = (real) => ({
      async run(controls, statement) {
        const reply = await real.run(controls, statement);
        return statement?.row === 'bad' ? { ...reply, effect: 'failed', ok: false, value: boom } : reply;
      },
    });
    let steps = 0;
    const body = async (tx) => {
      for (; steps < 50 && tx.state === 'open'; steps++) await step(database).then(block);
    };
    expect(await rejection(transaction(body, { timeout: 10 }))).toMatchObject({
      code: 'TRANSACTION_TIMEOUT',
    });
    expect(steps).toBeLessThan(50);
    expect(driver.rows).toEqual([]);
  });

  test('by the body, after its last statement', async () => {
    const { driver, write } = open();
    const late = () => rejection(transaction(() => write('a').then(block), { timeout: 10 }));
    expect(await late()).toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
    expect(await transaction(late)).toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
    expect(driver.rows).toEqual([]);
  });
});

describe('a driver that breaks its contract', () => {
  test('with a run that rejects cannot make a failed write commit, or keep its connection', async () => {
    const { driver, database, write, log } = open();
    driver.faults = (real) => ({
      run: (controls, statement) => real.run(controls, statement).then(() => Promise.reject(lost)),
    });
    await rejection(transaction(() => write('a').catch(ignore)));
    expect(await rejection(transaction(() => write('b').catch(explode)))).toBe(boom);
    expect([driver.rows, log]).toEqual([[], ['a rolled back', 'b rolled back']]);
    expect(await rejection(database.query('c'))).toBe(lost);
  });

  test('with a release that throws cannot hide a commit', async () => {
    const { driver, write, log } = open();
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(ignore);
    onTestFinished(() => warn.mockRestore());
    driver.faults = (real) => ({ release: () => (real.release(), explode()) });
    await transaction(() => write('a'));
    expect([driver.rows, log]).toEqual([['a'], ['a committed']]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('boom'), 'AftercommitWarning');
  });

  test('with a cancel that throws still rolls back, and gets its connection back', async () => {
    const { driver, write, log } = open();
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(ignore);
    onTestFinished(() => warn.mockRestore());
    const [controller, cancelled] = [new AbortController(), gate()];
    driver.faults = (real) => ({
      run: (controls, statement) => {
        controller.abort(lost);
        return cancelled.opened.then(() => real.run(controls, statement));
      },
      cancel: () => (cancelled.open(), explode()),
    });
    const call = transaction(() => Promise.all([write('a'), afterCompletion((end) => log.push(end))]), {
      signal: controller.signal,
    });
    expect(await rejection(call)).toBe(lost);
    expect([driver.rows, driver.borrowed]).toEqual([[], 0]);
    expect(log).toContain('rolled back');
  });

  test('with a commit that rejects leaves the outcome unknown', async () => {
    const { driver, write, log } = open();
    driver.faults = () => ({ commit: () => Promise.reject(lost) });
    const call = transaction(() => write('a').then(() => afterCompletion((outcome) => log.push(outcome))));
    expect(await rejection(call)).toBeInstanceOf(CommitUnknownError);
    expect(log).toEqual(['unknown']);
  });
});

test('one transaction takes 1 000 000 callbacks, and no more', async () => {
  open();
  let count = 0;
  const call = transaction(() => {
    for (; ; count++) void afterCommit(ignore);
  });
  expect(await rejection(call)).toBeInstanceOf(TransactionLimitError);
  expect(count).toBe(1_000_000);
});
