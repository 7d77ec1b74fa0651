import type { TestProject } from 'vitest/node';
import { startPostgres, type Postgres } from '../servers.ts';
import { dropAtExit, uniqueName } from '../servers/databases.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: Omit<Postgres, 'stop'> & { prefix: string; disposable: boolean };
  }
}

/** This server is never crashed, and its hundreds of databases each live for seconds. */
const settings = { full_page_writes: 'off', wal_init_zero: 'off', autovacuum: 'off', jit: 'off' };

export default async function startSharedPostgres(project: TestProject) {
  const server = await startPostgres({ settings, choose: project.config.env?.AFTERCOMMIT_TEST_SERVER });
  const { kind, url, directUrl } = server;
  const prefix = uniqueName('aftercommit_test');
  const outlivesUs = directUrl === process.env.DATABASE_URL;
  project.provide('postgres', { kind, url, directUrl, prefix, disposable: !outlivesUs });

  // A server that we started goes as a whole. On another, the databases go once no worker is connected.
  const drop = outlivesUs ? dropAtExit(directUrl, prefix) : undefined;
  return async () => {
    await drop?.();
    await server.stop();
  };
}
