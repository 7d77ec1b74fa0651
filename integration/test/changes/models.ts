import type { Change, Changes } from 'aftercommit/changes';
import { withChanges } from 'aftercommit/objection';
import type { Knex } from 'knex';
import { Model } from 'objection';

export const SCHEMA = `
  create table users (id serial primary key, name text unique, age int not null default 0, data jsonb);
  create table pets (id serial primary key, name text, owner_id int references users on delete cascade);
  create table clubs (id serial primary key, name text);
  create table members (user_id int, club_id int, role text, primary key (user_id, club_id))`;

export const EMPTY = 'truncate users, pets, clubs, members restart identity';

class Base extends withChanges(Model, { actions: ['verify'] }) {}

export class Pet extends Base {
  static tableName = 'pets';
  declare static changes: Changes<Pet, 'verify'>;
  declare id: number;
  declare name: string;
  declare owner_id: number | null;
  declare owner?: User;

  static relationMappings = () => ({
    owner: {
      relation: Model.BelongsToOneRelation,
      modelClass: User,
      join: { from: 'pets.owner_id', to: 'users.id' },
    },
  });
}

export class Club extends Base {
  static tableName = 'clubs';
  declare id: number;
  declare name: string;
  declare role?: string;
}

export class Member extends Base {
  static tableName = 'members';
  static idColumn = ['user_id', 'club_id'];
}

export class User extends Base {
  static tableName = 'users';
  declare static changes: Changes<User, 'verify'>;
  declare id: number;
  declare name: string;
  declare age: number;
  declare data: object | null;
  declare pets?: Pet[];
  declare clubs?: Club[];

  static relationMappings = () => ({
    pets: {
      relation: Model.HasManyRelation,
      modelClass: Pet,
      join: { from: 'users.id', to: 'pets.owner_id' },
    },
    clubs: {
      relation: Model.ManyToManyRelation,
      modelClass: Club,
      join: {
        from: 'users.id',
        through: { modelClass: Member, from: 'members.user_id', to: 'members.club_id', extra: ['role'] },
        to: 'clubs.id',
      },
    },
  });
}

/** Binds the models, and returns the list that their committed changes go to. */
export function observeModels(db: Knex) {
  Base.knex(db);
  const heard: (Change<any, 'verify'> & { table: string })[] = [];
  for (const { changes } of [User, Pet, Club, Member]) {
    (changes as Changes<Model, 'verify'>).afterCommit((change) =>
      heard.push({ ...change, table: changes.name }),
    );
  }
  /** Empties the list, and gives each change as one line. */
  const take = () =>
    heard
      .splice(0)
      .map(
        ({ action, table, id, changed }) =>
          `${action} ${table} ${String(id)}${action === 'update' ? ` ${changed.join()}` : ''}`,
      );
  return { heard, take };
}
