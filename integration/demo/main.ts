// `npm start`: plays each scene on a real PostgreSQL, and prints what happens as it happens.
import { createSchema, queryOnce, startPostgres } from '../support/servers.ts';
import { scenes } from './scenes.ts';
import { Stage } from './stage.ts';

const server = await startPostgres();
const schema = await createSchema(server.url);
const [about] = await queryOnce(server.url, 'show server_version');
const place = server.kind === 'external' ? 'at DATABASE_URL' : server.kind;
console.log(`aftercommit on PostgreSQL ${about?.server_version} (${place}), in schema ${schema.name}`);

const stage = new Stage(server.url, schema.name);
try {
  await stage.prepare();
  for (const [index, scene] of scenes.entries()) await stage.play(scene, index + 1);
} finally {
  await stage.close();
  await schema.drop();
  await server.stop();
}
