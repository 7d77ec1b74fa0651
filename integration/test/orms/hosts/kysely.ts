import { attachKysely } from 'aftercommit/kysely';
import type { PgOptions } from 'aftercommit/pg';
import { Kysely, type KyselyConfig, PostgresDialect, type PostgresDialectConfig, sql } from 'kysely';
import pg from 'pg';
import type { Handle, Host } from '../host.ts';

export function openKysely(
  url: string,
  max: number,
  extras: { options?: PgOptions; dialect?: Partial<PostgresDialectConfig>; log?: KyselyConfig['log'] } = {},
) {
  const pool = new pg.Pool({ connectionString: url, max }).on('error', () => {});
  const db = new Kysely<any>({ dialect: new PostgresDialect({ pool, ...extras.dialect }), log: extras.log });
  const database = attachKysely(db, { pool, ...extras.options });
  const close = async () => {
    await db.destroy();
    // Kysely leaves a pool alone that it has never used.
    if (!pool.ending) await pool.end();
  };
  return { pool, db, database, close };
}

/** Kysely has no `trx.transaction()`, so nesting is `root.transaction()` again. */
function handleOf(db: Kysely<any>, root = db): Handle {
  return {
    insert: (name) => db.insertInto('items').values({ name }).execute(),
    find: (name) => db.selectFrom('items').selectAll().where('name', '=', name).executeTakeFirst(),
    names: async () =>
      (await db.selectFrom('items').select('name').execute()).map(({ name }): string => name).toSorted(),
    raw: async (text) => (await sql.raw(text).execute(db)).rows,
    async transaction(body, options) {
      // This sends nothing, but throws if `db` is a transaction that has ended.
      if (db.isTransaction) await db.getExecutor().provideConnection(async () => {});
      const builder = root.transaction();
      return (options?.isolation ? builder.setIsolationLevel(options.isolation) : builder).execute((trx) =>
        body(handleOf(trx, root)),
      );
    },
  };
}

export const kyselyHost: Host = {
  name: 'Kysely',
  has: ['setUps', 'begin'],
  isUniqueViolation: (error) => error instanceof pg.DatabaseError && error.code === '23505',

  async open(url, max, options) {
    const setUps = new Map<unknown, number>();
    const dialect: Partial<PostgresDialectConfig> = {
      async onCreateConnection(connection) {
        const query = sql`select pg_backend_pid() as pid`.compile(db);
        const pid = (await connection.executeQuery<{ pid: number }>(query)).rows[0]?.pid;
        setUps.set(pid, (setUps.get(pid) ?? 0) + 1);
      },
    };
    const { pool, db, database, close } = openKysely(url, max, { options, dialect });
    return {
      database,
      close,
      root: handleOf(db),
      clone: () => handleOf(db.withSchema('public').withoutPlugins().withSchema('public')),
      attachAgain: () => attachKysely(db, { pool }),
      setUps: () => [...setUps.values()],
      async begin() {
        const trx = await db.startTransaction().execute();
        return {
          tx: handleOf(trx, db),
          commit: () => trx.commit().execute(),
          rollback: () => trx.rollback().execute(),
        };
      },
    };
  },
};
