import { afterCommit, afterRollback, inTransaction, transaction } from 'aftercommit';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStore, HOSTS } from './app.ts';

const { open, committed, query } = await createStore();

const { program } = fc.letrec((tie) => ({
  program: fc.array(tie('step'), { minLength: 1, maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.record({
      act: fc.constantFrom('item', 'note', 'tag', 'set', 'look'),
      name: fc.constantFrom('a', 'b', 'c'),
    }),
    fc.record({
      block: fc.constantFrom('savepoint', 'savepoint', 'joined'),
      options: fc.constantFrom({}, {}, { readOnly: true }, { settings: { 'app.mark': 'option' } }),
      steps: tie('program'),
      throws: fc.constantFrom(false, false, true),
    }),
  ),
}));

test.each(HOSTS)('%s: a program sees the same with and without a test transaction', async (host) => {
  const { sql, names, setting, begin } = await open(host);

  async function trace(steps) {
    const log: unknown[] = [];
    const acts = {
      item: (name) => sql('insert into items values (?)', [name]),
      note: (name) => sql('insert into notes values (?)', [name]),
      tag: (name) => sql('insert into tags values (?)', [name]),
      set: (name) => sql("select set_config('app.mark', ?, true)", [name]),
      look: async () => [await names(), await setting('app.mark')],
    };
    const runBlock = ({ block, options, steps: inner, throws }) =>
      (block === 'joined' ? inTransaction : transaction)(async () => {
        const place = log.length;
        await afterCommit(() => log.push(`commit ${place}`));
        await afterRollback(() => log.push(`rollback ${place}`));
        await run(inner);
        if (throws) throw new Error('thrown');
      }, options);
    async function run(list) {
      for (const step of list) {
        const work = step.act ? acts[step.act](step.name) : runBlock(step);
        log.push(await work.catch((error) => error.code ?? error.message));
      }
    }
    await run([...steps, { act: 'look' }]);
    return log;
  }

  await fc.assert(
    fc.asyncProperty(program, async (steps) => {
      const sandbox = await begin();
      const inTest = await trace(steps).finally(sandbox.rollback);
      expect(await committed()).toEqual([]);
      const inProduction = await trace(steps);
      await query('delete from notes; delete from tags; delete from items');
      expect(inTest).toEqual(inProduction);
    }),
    { seed: 7, numRuns: 60 },
  );
});
