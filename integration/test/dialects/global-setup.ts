import type { TestProject } from 'vitest/node';
import { missing, startMariaDb } from '../../support/servers.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The address of the MariaDB that the dialects' tests share. */
    mariadb?: string;
  }
}

export default async function startSharedMariaDb(project: TestProject) {
  if (missing('mariadb-server')) return undefined;
  const server = await startMariaDb();
  project.provide('mariadb', server.url);
  return () => server.stop();
}
