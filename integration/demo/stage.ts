import { attachKnex } from 'aftercommit/knex';
import knex, { type Knex } from 'knex';
import { Timeline } from './timeline.ts';

export interface Scene {
  title: string;
  summary: string;
  play(stage: Stage): Promise<void>;
}

interface Order {
  item: string;
}

/** What the scenes share: an attached knex whose SQL goes to the timeline, and an `orders` table. */
export class Stage {
  readonly url: string;
  readonly schema: string;
  readonly db: Knex;
  readonly timeline = new Timeline();
  /** Not attached, so it sees only what is committed. */
  readonly #onlooker: Knex;

  constructor(url: string, schema: string) {
    this.url = url;
    this.schema = schema;
    this.db = knex({ client: 'pg', connection: url });
    this.#onlooker = knex({ client: 'pg', connection: url });
    attachKnex(this.db);
  }

  async prepare(): Promise<void> {
    await this.#onlooker.schema.withSchema(this.schema).createTable('orders', (table) => {
      table.text('item').primary();
    });
    // Connects now, so that the first scene's times leave that out.
    await this.orders();
    this.db.on('query', ({ sql, bindings = [] }: { sql: string; bindings?: unknown[] }) => {
      const values = bindings.length > 0 ? `  ${JSON.stringify(bindings)}` : '';
      this.timeline.add('sql', sql.replaceAll(`"${this.schema}".`, '') + values);
    });
  }

  async play(scene: Scene, number: number): Promise<void> {
    await this.orders(this.#onlooker).delete();
    this.timeline.begin(`${number}. ${scene.title}`, scene.summary);
    await scene.play(this);
    this.timeline.add('result', await this.visible());
  }

  orders(db = this.db) {
    return db<Order>('orders').withSchema(this.schema);
  }

  /** Says which orders are committed at this moment. */
  async visible(): Promise<string> {
    const items = await this.orders(this.#onlooker).orderBy('item').pluck('item');
    return `another connection sees ${items.join(', ') || 'no order'}`;
  }

  async close(): Promise<void> {
    await Promise.all([this.db.destroy(), this.#onlooker.destroy()]);
  }
}
