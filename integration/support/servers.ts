/**
 * The real servers behind the tests, the demo, the shop, the benchmark and the fault run.
 * Each listens on a free loopback port and ends with the process that started it.
 */
export { missing } from './servers/binaries.ts';
export { createDatabase, type IsolatedDatabase } from './servers/databases.ts';
export { startMariaDb } from './servers/mariadb.ts';
export { startPgBouncer } from './servers/pgbouncer.ts';
export { startPrivatePostgres, type PrivatePostgres } from './servers/postgres.ts';
export { startPrivateRedis, type PrivateRedis } from './servers/redis.ts';
export { createSchema } from './servers/schemas.ts';
export { startPostgres, startRedis, type Postgres } from './servers/select.ts';
export type { PrivateServer, Server } from './servers/server.ts';
export { queryOnce } from './servers/sql.ts';
