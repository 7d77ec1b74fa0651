// The databases that are attached, by any copy.
import type { Database } from './api.js';
import { ATTACHMENT, type DatabaseEntry, shared } from './protocol.js';

/** For each dialect, the number below which every name is taken. */
const lastNumbers = new Map<string, number>();

export function isDatabase(value: unknown): value is Database {
  return typeof value === 'object' && value !== null && ATTACHMENT in value;
}

export function addEntry(entry: DatabaseEntry): void {
  if (shared.attached.has(entry)) return;
  shared.attached.add(entry);
  if (entry.isDefault) shared.defaults.add(entry);
  const { name } = entry.database;
  shared.names.set(name, (shared.names.get(name) ?? 0) + 1);
}

export function removeEntry(entry: DatabaseEntry): void {
  if (!shared.attached.delete(entry)) return;
  shared.defaults.delete(entry);
  const { name } = entry.database;
  const others = (shared.names.get(name) ?? 1) - 1;
  if (others > 0) shared.names.set(name, others);
  else shared.names.delete(name);
  lastNumbers.clear();
}

export function unusedName(dialect: string): string {
  const nameOf = (number: number): string => (number === 1 ? dialect : `${dialect} ${number}`);
  let number = lastNumbers.get(dialect) ?? 1;
  while (shared.names.has(nameOf(number))) number++;
  lastNumbers.set(dialect, number);
  return nameOf(number);
}
