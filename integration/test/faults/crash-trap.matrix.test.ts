import { describe } from 'vitest';
import { missing } from '../../support/servers.ts';
import { crashTrap } from './crash-trap.ts';

describe.skipIf(missing('pgbouncer'))('on PostgreSQL 18', () => {
  const { behindPgBouncer } = crashTrap('local', 18);
  describe('behind PgBouncer', () => {
    behindPgBouncer();
  });
});

describe.skipIf(missing('postgresql-15'))('on PostgreSQL 15', () => {
  const { directly, behindPgBouncer } = crashTrap('debian', 15);
  directly();
  describe.skipIf(missing('pgbouncer'))('behind PgBouncer', () => {
    behindPgBouncer();
  });
});
