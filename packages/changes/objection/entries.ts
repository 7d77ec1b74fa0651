import type { Journal } from '../journal.js';
import type { Entry } from '../net-changes.js';
import { keyOf } from '../record-id.js';
import { isSilenced } from '../silence.js';
import type { Builder, Instance, ModelClass, ModelQuery } from './objection-insides.js';
import type { ReturnedRows } from './returning-sql.js';

interface Written {
  readonly row: object;
  readonly entry: Entry<Instance>;
}

function onlyIdOf(model: Instance, modelClass: ModelClass): Instance {
  const id = modelClass.getIdPropertyArray().map((field) => [field, Reflect.get(model, field)]);
  return Object.setPrototypeOf(Object.fromEntries(id), modelClass.prototype as object) as Instance;
}

/** Of the rows whose id is no longer among those written, the ones that have moved to one of the `newcomers`. */
function moved({ _single }: Builder, unpaired: Written[], newcomers: Written[]): Written[] {
  if (newcomers.length === 0) return [];
  if (!_single.merge) return unpaired;
  const columns = [_single.onConflict].flat().filter((column) => typeof column === 'string');
  const conflictOf = ({ row }: Written): string | undefined =>
    keyOf(columns.map((each) => Reflect.get(row, each)));
  const conflicts = new Set(newcomers.map(conflictOf));
  conflicts.delete(undefined);
  return unpaired.filter((old) => conflicts.has(conflictOf(old)));
}

export interface Reading {
  readonly entries: Entry<Instance>[];
  /** What was thrown for the rows that have no entry, by the model's parser for one. */
  readonly errors: unknown[];
}

const lacksId = (model: Instance): boolean => [model.$id()].flat().includes(null as never);

/** What a statement did, from the rows that it returned. Rows are paired by id. */
export function entriesOf(
  journal: Journal<Instance, string>,
  write: Builder,
  query: ModelQuery,
  returned: ReturnedRows,
): Reading {
  const modelClass = query.modelClass();
  const errors: unknown[] = [];
  const orNone = <T>(get: () => T[]): T[] => {
    try {
      return get();
    } catch (error) {
      errors.push(error);
      return [];
    }
  };
  const readRow = (action: string, row: object, isOld: boolean): Written[] => {
    const model = modelClass.fromDatabaseJson({ ...row }, { knex: query.knex() });
    // A muted write and an old row only count towards an earlier report, and a row with no id has had none.
    if (isSilenced(journal) ? keyOf(model.$id()) === undefined : isOld && lacksId(model)) return [];
    return [{ row, entry: journal.entry(action, model) }];
  };
  const read = (action: string, rows: object[]): Written[] =>
    orNone(() => write.client.postProcessResponse(rows, write.queryContext()) as object[]).flatMap((row) =>
      orNone(() => readRow(action, row, rows === returned.before)),
    );
  if (write._method === 'del')
    return { entries: read('destroy', returned.after).map(({ entry }) => entry), errors };

  const { update } = write._single;
  const keepsIds = update && !modelClass.getIdColumnArray().some((column) => column in update);
  const unpaired = new Map(read('destroy', returned.before).map((old) => [old.entry.key, old]));
  const newcomers: Written[] = [];
  const entries = read('create', returned.after).flatMap((written) => {
    const { entry } = written;
    const old = unpaired.get(entry.key);
    unpaired.delete(entry.key);
    if (old) return { ...entry, action: 'update', before: old.entry.record };
    // Its old row may be one that could not be read.
    if (errors.length > 0 && returned.before.length > 0) return [];
    // A filter such as random() picks other rows each time that it is asked.
    if (keepsIds) return { ...entry, action: 'update', before: onlyIdOf(entry.record, modelClass) };
    newcomers.push(written);
    return entry;
  });
  const gone = moved(write, [...unpaired.values()], newcomers).map(({ entry }) => entry);
  return { entries: [...gone, ...entries], errors };
}
