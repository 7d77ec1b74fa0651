import { checkOptions } from '#seam';
import type { Changes } from './api.js';
import { ACTIONS_RULE } from './changes.js';
import type { Builder, ModelClass, ModelQuery } from './objection/objection-insides.js';
import { type ModelEvents, modelEvents } from './objection/model-events.js';
import { reportWrites } from './objection/report-writes.js';

/** The options of `withChanges`. */
export interface WithChangesOptions<Action extends string = never> {
  /** The program's own actions, for `Model.changes.report`. */
  readonly actions?: readonly Action[] | undefined;
}

type QueryClass = new () => ModelQuery;

const EVENTS = Symbol('aftercommit.events');
const reportingClasses = new WeakMap<QueryClass, QueryClass>();

function reporting(Base: QueryClass): QueryClass {
  let Reporting = reportingClasses.get(Base);
  if (!Reporting) {
    Reporting = class extends Base {
      override executeOnBuildKnex(builder: Builder): Builder {
        const built = super.executeOnBuildKnex(builder);
        const modelClass: ModelClass & { readonly [EVENTS]?: ModelEvents } = this.modelClass();
        // Objection also builds the subqueries of other models with this class.
        if (EVENTS in modelClass)
          reportWrites(built, this, () => (modelClass[EVENTS] as ModelEvents).journal);
        return built;
      }
    };
    reportingClasses.set(Base, Reporting);
  }
  return Reporting;
}

/**
 * An Objection mixin that reports every insert, patch, update and delete to `Model.changes`. It needs an attached
 * knex on PostgreSQL.
 *
 * @example
 * class User extends withChanges(Model) {
 *   static tableName = 'users';
 *   declare static changes: Changes<User>;
 * }
 * User.changes.afterCommit(({ record }) => mailer.welcome(record), { on: 'create' });
 */
export function withChanges<
  Base extends abstract new (...args: never[]) => { $id(): unknown },
  const Action extends string = never,
>(
  Model: Base,
  options?: WithChangesOptions<Action>,
): Base & { readonly changes: Changes<InstanceType<Base>, Action> } {
  // Objection's types leave out the members that this folder uses.
  const Parent = Model as unknown as ModelClass;
  if (typeof Parent !== 'function' || !Parent.isObjectionModelClass) {
    throw new TypeError("withChanges: expected Objection's Model, or a subclass of it.");
  }
  if (EVENTS in Parent)
    throw new TypeError(`withChanges: ${(Parent as ModelClass).name} reports its changes already.`);
  checkOptions('withChanges', options, { actions: ACTIONS_RULE });

  class WithChanges extends Parent {
    static get [EVENTS](): ModelEvents {
      return eventsOf(this);
    }

    static get changes(): ModelEvents['changes'] {
      return this[EVENTS].changes;
    }

    // Not by way of `static QueryBuilder`, which a subclass with a builder of its own would replace.
    static override query(...args: unknown[]): ModelQuery {
      const query = super.query(...args);
      const { prototype } = reporting(query.constructor as QueryClass);
      return Object.setPrototypeOf(query, prototype as object) as ModelQuery;
    }
  }
  Object.defineProperty(WithChanges, 'name', { value: Parent.name });
  const eventsOf = modelEvents(WithChanges, options?.actions);
  return WithChanges as unknown as ReturnType<typeof withChanges<Base, Action>>;
}
