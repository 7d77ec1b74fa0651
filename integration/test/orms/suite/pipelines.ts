import { expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../../support/relay.ts';
import { failure, type Fixture } from './fixture.ts';

export function testPipelines(fixture: Fixture): void {
  test.each([false, true])(
    'one statement and then ten take three round trips (prepare: %s)',
    async (prepare) => {
      const relay = await startRelay(fixture.server.directUrl);
      onTestFinished(() => relay.close());
      const { root } = await fixture.open(1, { prepare }, relay.url);
      const lines = Array.from({ length: 10 }, (_, index) => `line ${index}`);
      await root.names();
      relay.reset();

      await root.transaction(async (tx) => {
        await tx.insert('order');
        await Promise.all(lines.map((line) => tx.insert(line)));
      });

      expect(relay.roundTrips).toBe(3);
      expect(await fixture.committed()).toEqual([...lines, 'order']);
    },
  );

  test("a failure among them is the transaction's error", async () => {
    const body = (tx) => Promise.all(['a', 'b', 'a', 'c'].map((name) => tx.insert(name)));
    expect(fixture.host.isUniqueViolation(await failure(fixture.orm.root.transaction(body)), false)).toBe(
      true,
    );
    expect(await fixture.committed()).toEqual([]);
  });
}
