import type { Knex } from 'knex';

export interface Product {
  sku: string;
  cents: number;
  stock: number;
}

export interface NewOrder {
  /** Chosen by the client, so that sending an order again cannot double it. */
  reference: string;
  sku: string;
  quantity: number;
}

export interface Order extends NewOrder {
  cents: number;
}

export const PRODUCTS: Product[] = Array.from({ length: 100 }, (_, index) => ({
  sku: `tea-${index + 1}`,
  cents: 400 + index * 10,
  stock: 1000,
}));

export async function createSchema(db: Knex): Promise<void> {
  await db.raw(`
    create table products (sku text primary key, cents int not null, stock int not null check (stock >= 0));
    create table orders (
      reference text primary key,
      sku text not null references products,
      quantity int not null,
      cents int not null
    );
    create table visits (page text not null, at timestamptz not null default now())`);
  await db('products').insert(PRODUCTS);
}
