const assert = require('node:assert/strict');
const knex = require('knex');
const pg = require('pg');

/** Commits and rolls back on knex and on pg, and checks each from a connection that is not attached. */
module.exports = async function exercise({ afterCommit, afterRollback, attachKnex, attachPg, transaction }) {
  // Stays set if a promise never settles and the process runs out of work.
  process.exitCode = 1;
  const connectionString = process.env.DATABASE_URL;
  const observer = new pg.Client({ connectionString });
  await observer.connect();
  await observer.query('create table notes (text text)');
  const visible = async () => (await observer.query('select text from notes')).rows.map(({ text }) => text);

  async function commitAndRollBack(insert) {
    await observer.query('delete from notes');
    const events = [];
    const write = async (text) => {
      await insert(text);
      await afterCommit(async () => events.push(['committed', text, await visible()]));
      await afterRollback(async () => events.push(['rolled back', text, await visible()]));
      events.push(['written', text, await visible()]);
    };

    await transaction(() => write('kept'));
    const failing = transaction(async () => {
      await write('undone');
      throw new Error('changed my mind');
    });
    await assert.rejects(failing, /changed my mind/);
    assert.deepEqual(events, [
      ['written', 'kept', []],
      ['committed', 'kept', ['kept']],
      ['written', 'undone', ['kept']],
      ['rolled back', 'undone', ['kept']],
    ]);
  }

  const db = knex({ client: 'pg', connection: connectionString });
  attachKnex(db);
  await commitAndRollBack((text) => db('notes').insert({ text }));
  await db.destroy();

  const pool = new pg.Pool({ connectionString });
  attachPg(pool);
  await commitAndRollBack((text) => pool.query('insert into notes values ($1)', [text]));
  await pool.end();

  await observer.end();
  process.exitCode = 0;
};
