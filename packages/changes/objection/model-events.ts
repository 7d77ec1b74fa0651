import type { Changes } from '../api.js';
import { changesOf } from '../changes.js';
import { Journal } from '../journal.js';
import { attachmentOfKnex, type Instance, type ModelClass } from './objection-insides.js';

export interface ModelEvents {
  readonly journal: Journal<Instance, string>;
  readonly changes: Changes<Instance, string>;
}

function tableOf(modelClass: ModelClass): string | null | undefined {
  return typeof modelClass.tableName === 'function' ? modelClass.tableName() : modelClass.tableName;
}

/** Subclasses on the same table, such as those that `bindKnex` makes, share the events of the first. */
function ownerOf(modelClass: ModelClass, mixin: ModelClass): ModelClass {
  const parent = Object.getPrototypeOf(modelClass) as ModelClass;
  return modelClass !== mixin && tableOf(parent) === tableOf(modelClass)
    ? ownerOf(parent, mixin)
    : modelClass;
}

function createEvents(owner: ModelClass, actions: readonly string[] | undefined): ModelEvents {
  const table = tableOf(owner);
  if (!table)
    throw new TypeError(`${owner.name} has no tableName, so it has no changes. Use those of a subclass.`);
  const idOf = (record: Instance): ReturnType<Instance['$id']> =>
    (owner.prototype as Instance).$id.call(record);
  const journal = new Journal(table, idOf, actions);
  const changes = changesOf(journal, () => {
    const knex = owner.knex();
    return knex ? attachmentOfKnex(knex) : undefined;
  });
  return { journal, changes };
}

/** Returns the lookup of the events of `mixin` and its subclasses. */
export function modelEvents(
  mixin: ModelClass,
  actions: readonly string[] | undefined,
): (modelClass: ModelClass) => ModelEvents {
  const known = new WeakMap<ModelClass, ModelEvents>();
  return (modelClass) => {
    const owner = ownerOf(modelClass, mixin);
    let events = known.get(owner);
    if (!events) known.set(owner, (events = createEvents(owner, actions)));
    return events;
  };
}
