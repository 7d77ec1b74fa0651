import { expect, it } from 'vitest';

it('compiles decorators as standard ones', () => {
  const seen: unknown[] = [];
  const note = (_method: unknown, context: ClassMethodDecoratorContext) => void seen.push(context);
  class Service {
    @note
    run() {}
  }
  expect(new Service()).toHaveProperty('run');
  expect(seen).toMatchObject([{ kind: 'method', name: 'run' }]);
});

it('makes a deprecation warning an error', () => {
  expect(process.throwDeprecation).toBe(true);
});
