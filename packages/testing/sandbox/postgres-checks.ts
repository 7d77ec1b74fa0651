import type { Wire } from './wire.js';

/**
 * SET CONSTRAINTS ALL cannot be taken back, so each constraint goes by its name and then gets its declared mode
 * again. A name is of no use if constraints of both modes share it, or if the role may not look into its schema.
 * Those are checked inside a block that is rolled back, which keeps their mode and has them checked again later.
 */
const CHECK_DEFERRED = `DO $$
DECLARE
  named text;
  named_deferred text;
  others boolean;
BEGIN
  SELECT string_agg(name, ', ') FILTER (WHERE usable), string_agg(name, ', ') FILTER (WHERE usable AND waits),
    bool_or(NOT usable)
  INTO named, named_deferred, others
  FROM (
    SELECT format('%I.%I', nspname, conname) AS name, bool_and(condeferred) AS waits,
      bool_and(condeferred) = bool_or(condeferred) AND has_schema_privilege(n.oid, 'USAGE') AS usable
    FROM pg_catalog.pg_constraint JOIN pg_catalog.pg_namespace n ON n.oid = connamespace
    WHERE (connamespace, conname) IN (SELECT connamespace, conname FROM pg_catalog.pg_constraint WHERE condeferrable)
      AND NOT pg_is_other_temp_schema(n.oid)
    GROUP BY n.oid, nspname, conname
  ) AS found;
  IF named IS NOT NULL THEN EXECUTE 'SET CONSTRAINTS ' || named || ' IMMEDIATE'; END IF;
  IF named_deferred IS NOT NULL THEN EXECUTE 'SET CONSTRAINTS ' || named_deferred || ' DEFERRED'; END IF;
  IF others THEN
    BEGIN
      SET CONSTRAINTS ALL IMMEDIATE;
      RAISE SQLSTATE 'ACT00';
    EXCEPTION WHEN SQLSTATE 'ACT00' THEN NULL;
    END;
  END IF;
END $$`;

/** The first write of a level gives it an id, and each level around it too. An open level has a lock on its id. */
const LEVELS_WITH_ID = `
  SELECT count(*)::text FROM pg_catalog.pg_locks
  WHERE locktype = 'transactionid' AND mode = 'ExclusiveLock' AND pid = pg_catalog.pg_backend_pid()`;

/** Runs what a COMMIT would check, and rejects with the server's error. */
export async function checkDeferred(wire: Wire): Promise<void> {
  await wire.ask(CHECK_DEFERRED);
}

/** Whether a row was written or locked since the savepoint at `depth`, also by a function inside a SELECT. */
export async function hasWrittenSince(wire: Wire, depth: number): Promise<boolean> {
  return Number(await wire.ask(LEVELS_WITH_ID)) > depth;
}

/** It lasts until the innermost savepoint ends, by a release too. */
export async function makeReadOnly(wire: Wire): Promise<void> {
  await wire.ask('SET TRANSACTION READ ONLY');
}
