import type { TransactionOptions } from '../api.js';
import type { Begin } from '../driver.js';
import type { Engine } from '../engine.js';
import { checkOptions, rules, settingsAsText } from '../options.js';
import type { Plan } from '../plan.js';

export type BeginOptions = Pick<TransactionOptions, 'isolation' | 'readOnly' | 'settings'>;

/** How a transaction will begin. BEGIN goes with the first statement, so until then that can change. */
export class PendingBegin {
  readonly #engine: Engine;
  #begin: Begin;
  #lazySettings: Plan['lazySettings'];

  /** Throws if the dialect cannot start such a transaction, as do `change` and `resolve`. */
  constructor(engine: Engine, options: TransactionOptions, plan: Plan) {
    this.#engine = engine;
    this.#lazySettings = plan.lazySettings;
    this.#begin = {
      kind: 'begin',
      isolation: options.isolation,
      readOnly: options.readOnly === true,
      settings: settingsAsText(options.settings),
      lockTimeout: options.independent ? engine.waitLimit : undefined,
    };
    engine.driver.check?.(this.#begin);
  }

  /** As far as it is known without asking for lazy settings. */
  get known(): Begin {
    return this.#begin;
  }

  /** What is not given stays as it is. */
  change({ isolation, readOnly, settings }: BeginOptions): void {
    const begin = {
      ...this.#begin,
      isolation: isolation ?? this.#begin.isolation,
      readOnly: readOnly ?? this.#begin.readOnly,
      settings: settingsAsText(settings) ?? this.#begin.settings,
    };
    this.#engine.driver.check?.(begin);
    this.#begin = begin;
  }

  /** The whole of it, lazy settings included. */
  resolve(): Begin {
    if (this.#lazySettings) {
      const settings = this.#lazySettings();
      checkOptions('transaction', { settings }, { settings: rules.settings });
      this.change({ settings });
      this.#lazySettings = undefined;
    }
    return this.#begin;
  }

  /** The transaction is over, and need not keep alive what its lazy settings refer to. */
  discard(): void {
    this.#lazySettings = undefined;
  }
}
