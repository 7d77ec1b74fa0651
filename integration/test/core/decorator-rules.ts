import 'reflect-metadata';
import { currentTransaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, forEachTarget, rejection } from './harness/index.ts';

const metadataKeys = (holder: object, key: string) => Reflect.getOwnMetadataKeys(Reflect.get(holder, key));

/** What holds for standard and legacy decorators alike. The classes are the caller's, as a file compiles one way. */
export function testDecoratedClasses({ Orders, Base, Stock, Mixed }) {
  forEachTarget(({ open }) => {
    describe('on a method', () => {
      test('it commits or rolls back, with this, #private fields and the name intact', async () => {
        const { write, writeAndThrow, committed, log } = await open();
        const orders = new Orders();
        expect(await orders.place(() => write('a'))).toEqual([1, true]);
        expect(await rejection(orders.place(() => writeAndThrow('b')))).toBe(boom);
        expect([await committed(), log]).toEqual([['a'], ['a committed', 'b rolled back']]);
        expect([orders.place.name, orders.place.length]).toEqual(['place', 1]);
      });

      test('it takes options, and a plain method that returns a promise', async () => {
        const { write, writeAndThrow, committed } = await open();
        const orders = new Orders();
        await orders.place(async () => {
          await rejection(orders.attempt(() => writeAndThrow('a')));
          expect(await orders.attempt(() => write('b'))).toBe('attempt');
        });
        expect(await committed()).toEqual(['b']);
      });

      test('it works on a static method', async () => {
        await open();
        expect(await Orders.sweep()).toEqual(['Orders', true]);
      });

      test('it keeps the metadata of decorators above and below it', async () => {
        await open();
        expect(metadataKeys(Orders.prototype, 'tagged')).toEqual(['below', 'above']);
        expect(await new Orders().tagged()).toBe(true);
      });
    });

    describe('on a class', () => {
      test('it wraps each async method, inherited ones too, and nothing else', async () => {
        await open();
        const stock = new Stock();
        expect([await stock.take(), await stock.inherited()]).toEqual(['Stock.take', 'Stock.inherited']);
        expect([stock.level, stock.describe(), await new Base().inherited()]).toEqual([
          2,
          undefined,
          undefined,
        ]);
        expect([Stock.name, Object.keys(Stock.prototype)]).toEqual(['Stock', []]);
        expect(metadataKeys(Stock.prototype, 'take')).toEqual(['route']);
      });

      test('it wraps an async method that another decorator has replaced, and an arrow field', async () => {
        const { writeAndThrow, committed, log } = await open();
        const mixed = new Mixed(async () => currentTransaction());
        const { arrow, bound } = mixed;
        expect([await mixed.timed(), await arrow(), await bound(), await mixed.bound()]).toEqual([
          'Mixed.timed',
          'Mixed.arrow',
          'Mixed.bound',
          'Mixed.bound',
        ]);
        for (const name of ['timed', 'arrow']) {
          expect(await rejection(mixed[name](() => writeAndThrow(name)))).toBe(boom);
        }
        expect([await committed(), log]).toEqual([[], ['timed rolled back', 'arrow rolled back']]);
      });

      test('what is synchronous, is injected or has its own options stays as it is', async () => {
        await open();
        const mixed = new Mixed(async () => currentTransaction());
        expect([mixed.label(), mixed.plain(), await mixed.injected()]).toEqual(['label', 1, undefined]);
        expect([await mixed.own(), await mixed.ownField()]).toEqual(['own', 'ownField']);
      });

      test('a class with fields keeps its name, statics, metadata and subclasses', async () => {
        await open();
        class Special extends Mixed {}
        const special: any = new Special();
        expect([Mixed.name, Mixed.limit, new Mixed().constructor]).toEqual(['Mixed', 5, Mixed]);
        expect(Reflect.getOwnMetadata('injectable', Mixed)).toBe(true);
        expect([special instanceof Mixed, await special.arrow()]).toEqual([true, 'Mixed.arrow']);
      });

      test('the decorator of a method wins over that of its class', async () => {
        const { database, log } = await open();
        database.use((tx, next) => next().then(() => log.push(`${tx.id}`)));
        const id = await new Stock().audit();
        expect(log).toEqual([`${id}`]);
      });
    });
  });
}
