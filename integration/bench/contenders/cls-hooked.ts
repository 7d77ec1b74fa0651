import { createRequire } from 'node:module';
import type { Knex } from 'knex';
import { type Open, ROW } from '../contender.ts';
import { nestedWork } from './nested-work.ts';
import { openKnex } from './open-knex.ts';

interface Namespace {
  get(key: 'trx'): Knex | undefined;
  set(key: 'trx', value: Knex): void;
  runPromise(body: () => Promise<void>): Promise<void>;
}

const cls = createRequire(import.meta.url)('cls-hooked') as { createNamespace(name: string): Namespace };

export const open: Open = (url) => {
  const db = openKnex(url);
  const namespace = cls.createNamespace('bench');
  const current = (): Knex => namespace.get('trx') ?? db;
  const within = (parent: () => Knex) => (body: () => Promise<void>) =>
    parent().transaction((trx) =>
      namespace.runPromise(() => {
        namespace.set('trx', trx);
        return body();
      }),
    );
  return {
    hasCallback: false,
    // The builder is started at once: cls-hooked loses its context in a thenable that is awaited.
    work: nestedWork(
      within(() => db),
      within(current),
      () => current()('items').insert(ROW).then(),
    ),
  };
};
