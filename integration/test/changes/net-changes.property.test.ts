import { inTransaction, Rollback, transaction } from 'aftercommit';
import { type Changes, defineChanges } from 'aftercommit/changes';
import { attachKnex } from 'aftercommit/knex';
import { withChanges } from 'aftercommit/objection';
import * as fc from 'fast-check';
import knex from 'knex';
import { Model, raw } from 'objection';
import { afterAll, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url, query } = await testDatabase();
await query('create table items (id int primary key, a int not null, b int not null)');
const db = knex({ client: 'pg', connection: url });
const witness = knex({ client: 'pg', connection: url });
attachKnex(db);
afterAll(() => Promise.all([db.destroy(), witness.destroy()]));

interface Row {
  id: number;
  a: number;
  b: number;
}

class Item extends withChanges(Model) implements Row {
  static tableName = 'items';
  declare id: number;
  declare a: number;
  declare b: number;
}
Item.knex(db);

const items = defineChanges<Row>('item', { id: ({ id }) => id });

// Few ids and values, so that writes meet, and often undo each other.
const id = fc.integer({ min: 1, max: 4 });
const value = fc.integer({ min: 0, max: 1 });
const field = fc.constantFrom('a', 'b');
const row = fc.record({ id, a: value, b: value }, { noNullPrototype: true });
const write = fc.record({
  kind: fc.constantFrom('insert', 'upsert', 'patch', 'flip', 'move', 'delete', 'purge'),
  row,
  field,
  to: id,
});
const { step } = fc.letrec((tie) => ({
  step: fc.oneof({ maxDepth: 3 }, write, write, tie('block')),
  block: fc.record({
    kind: fc.constantFrom('savepoint', 'undone', 'joined', 'parallel'),
    steps: fc.array(tie('step'), { minLength: 1, maxLength: 4 }),
  }),
}));
const scenario = fc.record({
  rows: fc.uniqueArray(row, { selector: (each) => each.id }),
  steps: fc.array(step, { minLength: 1, maxLength: 8 }),
  commits: fc.constantFrom(true, true, true, false),
});

const isFree = (to) => db('items').where('id', to);

const throughObjection = {
  insert: ({ row }) => Item.query().insert(row).onConflict('id').ignore(),
  upsert: ({ row }) => Item.query().insert(row).onConflict('id').merge(),
  patch: ({ row, field }) =>
    Item.query()
      .patch({ [field]: row[field] })
      .findById(row.id),
  flip: ({ row, field }) =>
    Item.query()
      .patch({ [field]: raw('1 - ??', field) })
      .where('a', row.a),
  move: ({ row, to }) => Item.query().patch({ id: to }).findById(row.id).whereNotExists(isFree(to)),
  delete: ({ row }) => Item.query().deleteById(row.id),
  purge: ({ row }) => Item.query().delete().where('b', row.b),
};

/** Reads, writes and reports in a savepoint, which keeps parallel steps from coming in between. */
const update = (filter, patch) =>
  transaction(async () => {
    for (const before of await db('items').where(filter)) {
      const [after] = await db('items').where('id', before.id).update(patch, '*');
      await items.updated(before, after);
    }
  });
const destroy = async (filter) =>
  Promise.all((await db('items').where(filter).delete('*')).map((each) => items.destroyed(each)));
const insert = async (row) =>
  Promise.all(
    (await db('items').insert(row, '*').onConflict('id').ignore()).map((each) => items.created(each)),
  );

const byHand = {
  insert: ({ row }) => insert(row),
  upsert: ({ row }) => insert(row).then(() => update({ id: row.id }, row)),
  patch: ({ row, field }) => update({ id: row.id }, { [field]: row[field] }),
  flip: ({ row, field }) => update({ a: row.a }, { [field]: db.raw('1 - ??', field) }),
  move: ({ row, to }) => update((where) => where.where('id', row.id).whereNotExists(isFree(to)), { id: to }),
  delete: ({ row }) => destroy({ id: row.id }),
  purge: ({ row }) => destroy({ b: row.b }),
};

async function play(writes, steps, commits = true) {
  for (const each of steps) {
    if (each.kind === 'parallel') await Promise.all(each.steps.map((inner) => play(writes, [inner])));
    else if (each.kind === 'joined') await inTransaction(() => play(writes, each.steps));
    else if (each.steps)
      await transaction(() => play(writes, each.steps, each.kind === 'savepoint'), { catchRollback: true });
    else await writes[each.kind](each);
  }
  if (!commits) throw new Rollback();
}

/** The changes that lead from one state of the table to another. */
function difference(start: Row[], end: Row[]) {
  return [1, 2, 3, 4].flatMap((id): object[] => {
    const [before, record] = [start, end].map((rows) => rows.find((each) => each.id === id));
    if (!before) return record ? [{ action: 'create', id, before, record, changed: ['id', 'a', 'b'] }] : [];
    if (!record) return [{ action: 'destroy', id, before }];
    const changed = ['a', 'b'].filter((name) => before[name] !== record[name]);
    return changed.length > 0 ? [{ action: 'update', id, before, record, changed }] : [];
  });
}

test.each<[string, Changes<Row>, object]>([
  ['reported by hand', items, byHand],
  ['reported by Objection', Item.changes as never, throughObjection],
])(
  'changes %s are the difference between the committed rows before and after',
  async (_name, changes, writes) => {
    const heard = { beforeCommit: [] as any[], afterCommit: [] as any[] };
    changes.beforeCommit((change) => heard.beforeCommit.push(change));
    changes.afterCommit((change) => heard.afterCommit.push(change));
    const actions = new Set();

    const property = fc.asyncProperty(scenario, async ({ rows, steps, commits }) => {
      await witness('items').delete();
      if (rows.length > 0) await witness('items').insert(rows);
      await transaction(() => play(writes, steps, commits), { catchRollback: true });
      const expected = difference(rows, await witness('items'));
      const [before, after] = Object.values(heard).map((list) => list.splice(0).sort((x, y) => x.id - y.id));
      expect(after).toMatchObject(expected);
      expect(before).toEqual(after);
      for (const { action } of after) actions.add(action);
    });
    await fc.assert(property, { seed: 20_261_220, numRuns: 100 });
    expect(actions).toEqual(new Set(['create', 'update', 'destroy']));
  },
);
