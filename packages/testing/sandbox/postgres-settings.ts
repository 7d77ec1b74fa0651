import { settingNamesIn } from './postgres-statement.js';
import type { Wire } from './wire.js';

/** Values by name. `null` stands for the default, or for a custom setting that does not exist. */
export type Values = ReadonlyMap<string, string | null>;

/** pg_settings hides these. They are in the order in which they must be set. */
const IDENTITY = ['session_authorization', 'role'];

const READ = `
  SELECT coalesce(pg_catalog.json_agg(pg_catalog.json_build_array(name, value)), '[]')::text FROM (
    SELECT name, setting FROM pg_catalog.pg_settings
    WHERE source = 'session' AND name NOT LIKE 'transaction%' AND name <> ALL ($1::text[])
    UNION ALL SELECT name, pg_catalog.current_setting(name, true) FROM pg_catalog.unnest($1::text[]) AS name
  ) AS found (name, value)`;

const WRITE = `
  SELECT pg_catalog.set_config(name, value, true)
  FROM ROWS FROM (pg_catalog.unnest($1::text[]), pg_catalog.unnest($2::text[])) AS wanted (name, value)`;

const SOURCES_THAT_SET = `
  SELECT pg_catalog.string_agg(prosrc, ' ') FROM pg_catalog.pg_proc
  WHERE oid >= 16384 AND prosrc ~* 'set_config|set\\s+local'`;

/** A custom setting cannot be removed, and reads as empty after its transaction, as it does in production. */
const isSame = (a: string | null | undefined, b: string | null | undefined): boolean =>
  (a ?? '') === (b ?? '');

/** The entries of `to` that would turn `from` into it. */
function difference(from: Values, to: Values): Values {
  const names = [...new Set([...IDENTITY, ...from.keys(), ...to.keys()])];
  const differs = (name: string): boolean =>
    name.includes('.') ? !isSame(from.get(name), to.get(name)) : from.get(name) !== to.get(name);
  return new Map(names.filter(differs).map((name) => [name, to.get(name) ?? null]));
}

/** Ends transaction-local settings, which on the server outlive the release of their savepoint. */
export class Settings {
  readonly #wire: Wire;
  readonly #hidden = new Set<string>();
  /** What a statement outside any transaction must see. */
  readonly #session = new Map<string, string | null>();

  constructor(wire: Wire) {
    this.#wire = wire;
  }

  async start(): Promise<void> {
    const names = [...IDENTITY, ...settingNamesIn(await this.#wire.ask(SOURCES_THAT_SET))];
    for (const name of names) this.#hidden.add(name);
    for (const [name, value] of await this.read()) this.#session.set(name, value);
  }

  /** Custom settings must be made known before they change. */
  async learn(names: readonly string[]): Promise<void> {
    const fresh = names.filter((name) => !this.#hidden.has(name));
    if (fresh.length === 0) return;
    for (const name of fresh) this.#hidden.add(name);
    const now = await this.read();
    for (const name of fresh) this.#session.set(name, now.get(name) ?? null);
  }

  async read(): Promise<Values> {
    return new Map(JSON.parse(await this.#wire.ask(READ, [[...this.#hidden]])) as [string, string | null][]);
  }

  /** The role comes last, as it may take away the right to set the others. */
  async apply(values: Values): Promise<void> {
    const names = [...values.keys()];
    await this.learn(names.flatMap(settingNamesIn));
    await this.#write([...values].sort(([a], [b]) => IDENTITY.indexOf(a) - IDENTITY.indexOf(b)));
  }

  /** Goes back to the session's values. Resolves what `apply` needs to undo that. */
  async reset(): Promise<Values> {
    const now = await this.read();
    await this.#write([...difference(now, this.#session)]);
    return difference(this.#session, now);
  }

  /** Makes `changes` the session's own, as the commit of a plain SET does. */
  keep(changes: Values): void {
    for (const [name, value] of changes) {
      if (value === null) this.#session.delete(name);
      else this.#session.set(name, value);
    }
  }

  async changesSince(before: Values): Promise<Values> {
    return difference(before, await this.read());
  }

  async #write(entries: readonly (readonly [string, string | null])[]): Promise<void> {
    if (entries.length === 0) return;
    await this.#wire.ask(WRITE, [entries.map(([name]) => name), entries.map(([, value]) => value)]);
  }
}
