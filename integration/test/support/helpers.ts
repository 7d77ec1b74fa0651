import pg from 'pg';
import { onTestFinished } from 'vitest';
import { queryOnce, type Server } from '../../support/servers.ts';

export async function forThisTest<S extends Server>(starting: Promise<S>) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

export const value = async (url: string, text: string) => Object.values((await queryOnce(url, text))[0])[0];

export async function connect(url: string) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}
