import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import { inject } from 'vitest';
import { uniqueName } from '../../support/servers/databases.ts';

/** A new database with the table `items`. `query` runs on a connection outside any pool. */
export async function createMysql() {
  const server = inject('mariadb');
  if (!server) throw new Error('There is no MariaDB. Name the file test/dialects/*.matrix.test.ts.');
  const name = uniqueName('aftercommit');
  const observer = await mysql.createConnection(server);
  const query = async (sql: string, values?: any[]): Promise<any> => (await observer.query(sql, values))[0];
  await query(`create database ${name}`);
  await query(`use ${name}`);
  await query('create table items (name varchar(100) primary key)');
  return { url: new URL(name, server).href, query, close: () => observer.end() };
}

/** A new file with the table `items`. In WAL mode, `observer` can read while a transaction writes. */
export function createSqlite(journal: 'wal' | 'delete' = 'wal') {
  const directory = mkdtempSync(join(tmpdir(), 'aftercommit-sqlite-'));
  const filename = join(directory, 'test.db');
  const observer = new Sqlite(filename);
  observer.pragma(`journal_mode = ${journal}`);
  observer.exec('create table items (name text primary key)');
  const close = async () => {
    observer.close();
    rmSync(directory, { recursive: true });
  };
  return { filename, observer, close };
}
