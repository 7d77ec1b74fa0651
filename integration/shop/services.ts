import { pipeline, type Readable, Transform } from 'node:stream';
import { afterCommit, transactional } from 'aftercommit';
import type { Outbox } from 'aftercommit/outbox';
import type { Knex } from 'knex';
import { Refusal } from './input.ts';
import type { NewOrder, Order, Product } from './schema.ts';

/** What lies beyond the database, and must never hear of an order that is not committed. */
export interface Outside {
  /** May be lost if the process dies just after the commit. */
  announce(order: Order): unknown;
  /** Called at least once, also after a crash. */
  mailReceipt(order: Order): unknown;
}

export type Services = ReturnType<typeof createServices>;

/** No service takes a transaction: each joins the request's, or opens its own when it is called elsewhere. */
export function createServices(db: Knex, outbox: Outbox, outside: Outside) {
  const sendReceipt = outbox.define('send-receipt', (order: Order) => outside.mailReceipt(order));

  const products = transactional({
    async list(): Promise<Product[]> {
      return db<Product>('products').orderBy('sku');
    },

    async find(sku: string): Promise<Product> {
      const product = await db<Product>('products').where({ sku }).first();
      if (!product) throw new Refusal(422, `There is no product ${sku}.`);
      return product;
    },

    async takeFromStock(sku: string, quantity: number): Promise<void> {
      const inStock = db('products').where({ sku }).where('stock', '>=', quantity);
      const changed = await inStock.decrement('stock', quantity);
      if (changed === 0) throw new Refusal(409, `There are fewer than ${quantity} of ${sku} in stock.`);
    },
  });

  const orders = transactional({
    async place(given: NewOrder): Promise<Order> {
      const { cents } = await products.find(given.sku);
      const order = { ...given, cents: cents * given.quantity };
      const inserted = await db('orders').insert(order, ['reference']).onConflict('reference').ignore();
      if (inserted.length === 0) throw new Refusal(409, `Order ${order.reference} exists already.`);
      await afterCommit(() => outside.announce(order));
      await sendReceipt(order);
      // Last, so that the product's row is locked only briefly. A refusal here undoes all of the above.
      await products.takeFromStock(order.sku, order.quantity);
      return order;
    },

    async find(reference: string): Promise<Order> {
      const order = await db<Order>('orders').where({ reference }).first();
      if (!order) throw new Refusal(404, `There is no order ${reference}.`);
      return order;
    },

    exportCsv(): Readable {
      const csv = new Transform({
        writableObjectMode: true,
        transform: (order: Order, _encoding, done) =>
          done(null, `${order.reference},${order.sku},${order.quantity},${order.cents}\n`),
      });
      // The reader of the last stream gets any error.
      return pipeline(db('orders').orderBy('reference').stream(), csv, () => {});
    },
  });

  const visits = transactional({
    async record(page: string): Promise<void> {
      await db('visits').insert({ page });
    },
  });

  return { products, orders, visits };
}
