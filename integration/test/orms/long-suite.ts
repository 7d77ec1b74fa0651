// The slow part of the suite for every ORM: the queues with their migrations, and the soaks at full size.
import { describe } from 'vitest';
import type { Host } from './host.ts';
import { useFixture } from './suite/fixture.ts';
import { testQueues } from './suite/queues.ts';
import { testRandomTrees } from './suite/random-trees.ts';
import { testTenants } from './suite/tenants.ts';

export function describeOrmAtLength(host: Host): void {
  const fixture = useFixture(host);
  describe(host.name, () => {
    fixture.openForSuite();
    testTenants(fixture, 200);
    describe('with queues', () => {
      testQueues(fixture);
    });
    describe('in random trees', () => {
      testRandomTrees(fixture, 40);
    });
  });
}
