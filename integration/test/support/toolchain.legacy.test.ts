import 'reflect-metadata';
import { expect, it } from 'vitest';

it('compiles decorators as legacy ones, with metadata, in a file named *.legacy.*', () => {
  const seen: unknown[] = [];
  const note = (_target: object, key: string) => void seen.push(key);
  class Service {
    @note
    run(_count: number) {}
  }
  expect(seen).toEqual(['run']);
  expect(Reflect.getMetadata('design:paramtypes', Service.prototype, 'run')).toEqual([Number]);
});
