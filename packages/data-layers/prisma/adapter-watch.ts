import type { ClientSource, PoolClient } from '#drivers/postgresql';
import { currentFrame, ignore, override, withoutFrame } from '#seam';
import type { Adapter, AdapterFactory, Client, Engine } from './prisma-insides.js';

const WATCH = Symbol.for('aftercommit.prisma.adapter');

type Hook = (adapter: Adapter) => () => void;

/**
 * Knows a client's current driver adapter, which Prisma keeps to itself and replaces after each `$disconnect`. It can
 * only be caught as it is made, so the watch stays on the factory after a detach, for the next attach.
 */
export class AdapterWatch {
  readonly engine: Engine;
  readonly #factory: AdapterFactory;
  #adapter: Adapter | undefined = undefined;
  #pool: Adapter['client'] | undefined = undefined;
  /** The client's own adapter is there, or on its way. */
  #isTaken = false;
  /** The end of the last adapter's pool, which comes once our transactions have given its clients back. */
  #disposed: Promise<unknown> | undefined = undefined;
  #hook: Hook | undefined = undefined;
  #unhook: (() => void) | undefined = undefined;

  static of({ _engine: engine, _engineConfig: { adapter: factory } }: Client): AdapterWatch {
    const watch = (factory as { [WATCH]?: AdapterWatch })[WATCH] ?? new AdapterWatch(engine, factory);
    if (watch.engine === engine) return watch;
    throw new TypeError(
      'attachPrisma: this PrismaPg belongs to another attached client. Give each client its own; they can share a pg.Pool.',
    );
  }

  private constructor(engine: Engine, factory: AdapterFactory) {
    this.engine = engine;
    this.#factory = factory;
    const native = factory.connect.bind(factory);
    const connect = (): Promise<Adapter> => (this.#isTaken ? native() : this.#take(native()));
    const undo = override(factory, { connect, [WATCH]: this });
    // This opens no connection. If it fails, the first query starts it again, and gets the error.
    withoutFrame(() => engine.start()).catch(ignore);
    if (!this.#isTaken) {
      undo();
      throw new TypeError(
        'attachPrisma: this client has already connected. Attach it before $connect() and its first query, or ' +
          'await $disconnect() first.',
      );
    }
    const stop = engine.stop.bind(engine);
    override(engine, { stop: () => stop().then(() => this.#untilDisposed()) });
  }

  /** A transaction that waits for `$disconnect` cannot be waited for in turn. */
  #untilDisposed(): Promise<unknown> | undefined {
    return currentFrame() ? undefined : this.#disposed;
  }

  async #take(connecting: Promise<Adapter>): Promise<Adapter> {
    this.#isTaken = true;
    const adapter = await connecting.catch((error: unknown) => {
      this.#isTaken = false;
      throw error;
    });
    const native = adapter.dispose.bind(adapter);
    // Prisma holds all calls back until this resolves, also those that a transaction needs to end. So `stop` waits.
    const dispose = async (): Promise<void> => {
      this.#adapter = this.#unhook = undefined;
      this.#isTaken = false;
      (this.#disposed = native()).catch(ignore);
    };
    override(adapter, { dispose });
    this.#pool = adapter.client;
    this.#adapter = adapter;
    this.#unhook = this.#hook?.(adapter);
    return adapter;
  }

  get adapter(): Adapter | undefined {
    return this.#adapter;
  }

  /** Runs `hook` on this adapter and on each later one. Returns the function that undoes it. */
  hook(hook: Hook): () => void {
    this.#hook = hook;
    this.#unhook = this.#adapter && hook(this.#adapter);
    return () => {
      this.#unhook?.();
      this.#hook = this.#unhook = undefined;
    };
  }

  /** The pools that Prisma makes for itself, one after the other, as one. */
  source(): ClientSource {
    const acquire: ClientSource['acquire'] = (take) => {
      const pool = this.#adapter && this.#pool;
      if (!pool) return this.engine.start().then(() => (this.#adapter ? acquire(take) : noAdapter()));
      return new Promise((resolve, reject) => {
        void pool.connect((error, client) => (client ? resolve(take(client)) : reject(error)));
      });
    };
    return {
      size: () => this.#pool?.options.max ?? this.#factory.config.max ?? 10,
      settings: () => this.#pool?.options,
      acquire,
      release: (client, discard) => (client as PoolClient).release(discard || undefined),
    };
  }
}

function noAdapter(): never {
  throw new Error('No connection was taken, because the Prisma client was disconnected meanwhile.');
}
