// One suite for every ORM. An ORM's own file adds only what is peculiar to it. Its slow part is in
// `long-suite.ts`.
import { describe } from 'vitest';
import type { Host } from './host.ts';
import { type Fixture, useFixture } from './suite/fixture.ts';
import { testFaults } from './suite/faults.ts';
import { testFeatures } from './suite/features.ts';
import { testFollowing } from './suite/following.ts';
import { testOwnTransactions } from './suite/own-transactions.ts';
import { testRandomTrees } from './suite/random-trees.ts';
import { testTenants } from './suite/tenants.ts';
import { testWire } from './suite/wire.ts';

/** The returned fixture's database has the tables, and they are emptied before each test of the file. */
export function describeOrm(host: Host): Fixture {
  const fixture = useFixture(host);
  describe(host.name, () => {
    fixture.openForSuite();
    describe('follows the current scope', () => {
      testFollowing(fixture);
    });
    describe('its own transactions', () => {
      testOwnTransactions(fixture);
    });
    describe('with the rest of the library', () => {
      testFeatures(fixture);
      testTenants(fixture, 15);
    });
    describe('on the wire', () => {
      testWire(fixture);
    });
    describe('in random trees', () => {
      testRandomTrees(fixture, 10);
    });
    describe('under faults', () => {
      testFaults(fixture);
    });
  });
  return fixture;
}
