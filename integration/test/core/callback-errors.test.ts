import {
  afterCommit,
  AfterCommitError,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  transaction,
} from 'aftercommit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection, tick } from './harness/index.ts';

const [first, second] = [new Error('first'), new Error('second')];
const reject = (error: unknown) => () => Promise.reject(error);

function silenceConsole() {
  const spy = vi.spyOn(console, 'error').mockImplementation(ignore);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

forEachTarget(({ open }) => {
  test.each([
    ['throws', explode],
    ['rejects', reject(boom)],
  ])('an afterCommit that %s stops no other, changes no outcome, and is reported', async (_how, failure) => {
    const { database, insert, committed, log, note, takeReports } = await open();
    const tx = await transaction(async (tx) => {
      await insert('a');
      await afterCommit(note('one'));
      await afterCommit(failure, { key: 'two' });
      await afterCommit(note('three'));
      await afterCompletion((outcome) => log.push(outcome));
      return tx;
    });
    expect(log).toEqual(['one', 'three', 'committed']);
    expect(await committed()).toEqual(['a']);
    expect(takeReports()).toEqual([
      { error: boom, info: { kind: 'afterCommit', key: 'two', transaction: tx, database, items: undefined } },
    ]);
  });

  test.each(['report', 'throw'] as const)(
    'with callbackErrors %s, failures after a rollback are reported and hide nothing',
    async (callbackErrors) => {
      const { log, note, takeReports } = await open();
      const body = async () => {
        await afterRollback(reject(first));
        await afterRollback(note('rollback'));
        await afterCompletion(reject(second));
        await afterCompletion(note('completion'));
        throw boom;
      };
      expect(await rejection(transaction(body, { callbackErrors }))).toBe(boom);
      await transaction(async () => expect(await rejection(transaction(body))).toBe(boom));
      expect(log).toEqual(['rollback', 'completion', 'rollback', 'completion']);
      const reports = [
        [first, 'afterRollback'],
        [second, 'afterCompletion'],
      ];
      expect(takeReports().map(({ error, info }) => [error, info.kind])).toEqual([...reports, ...reports]);
    },
  );

  test('a failure outside a transaction is reported, and its promise resolves', async () => {
    const { database, takeReports } = await open();
    await afterCommit(explode);
    await database.afterCommit(reject(first));
    expect(takeReports()).toMatchObject([
      { error: boom, info: { transaction: undefined, database } },
      { error: first, info: { transaction: undefined, database } },
    ]);
  });

  test('the report of a batch has its items', async () => {
    const { takeReports } = await open();
    const add = batchAfterCommit(explode);
    await transaction(() => add(1).then(() => add(2)));
    expect(takeReports()).toMatchObject([{ error: boom, info: { items: [1, 2] } }]);
  });

  test('with no onCallbackError, the failure goes to console.error', async () => {
    await open({ onCallbackError: undefined });
    const logged = silenceConsole();
    await transaction(() => afterCommit(explode));
    expect(logged.mock.calls).toEqual([[expect.stringContaining('afterCommit'), boom]]);
  });

  test.each([
    ['throws', explode],
    ['rejects', reject(boom)],
  ])('an onCallbackError that %s loses neither error, and stops nothing', async (_how, onCallbackError) => {
    const { log, note } = await open({ onCallbackError });
    const logged = silenceConsole();
    await transaction(() => afterCommit(reject(first)).then(() => afterCommit(note('next'))));
    await tick();
    expect(log).toEqual(['next']);
    expect(logged.mock.calls.map((call) => call[1])).toEqual([first, boom]);
  });

  test.each([
    ['the call', {}, { callbackErrors: 'throw' }],
    ['the database', { callbackErrors: 'throw' }, {}],
  ] as const)(
    'callbackErrors: throw on %s rejects with AfterCommitError',
    async (_where, attach, options) => {
      const { write, committed, log } = await open({ ...attach, retry: { attempts: 3 } });
      const call = transaction(async () => {
        await afterCompletion(reject(second));
        await afterCommit(reject(first));
        await write('a');
        return 42;
      }, options);
      const error = await rejection(call);
      expect(error).toBeInstanceOf(AfterCommitError);
      expect(error).toMatchObject({ committed: true, result: 42, errors: [first, second] });
      expect(log).toEqual(['a committed']);
      expect(await committed()).toEqual(['a']);
      expect(await transaction(() => afterCommit(ignore).then(() => 1), options)).toBe(1);
    },
  );

  test('the outermost call decides: it overrides the database, and a nested one is ignored', async () => {
    const { takeReports } = await open({ callbackErrors: 'throw' });
    const nested = () => transaction(() => afterCommit(explode), { callbackErrors: 'throw' });
    await transaction(nested, { callbackErrors: 'report' });
    expect(takeReports()).toMatchObject([{ error: boom }]);
  });
});
