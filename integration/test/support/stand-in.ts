import { readFile } from 'node:fs/promises';
import { GenericContainer } from 'testcontainers';
import { expect, onTestFinished, vi } from 'vitest';
import type { PrivateServer } from '../../support/servers.ts';

export const compose = await readFile(new URL('../../../docker-compose.yml', import.meta.url), 'utf8');

/** With no Docker engine, a local server that is set up as the container was asked to be stands in for it. */
export function standIn(port: number, start: (container: any) => Promise<PrivateServer>) {
  vi.stubEnv('AFTERCOMMIT_TEST_SERVER', 'testcontainers');
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  vi.spyOn(GenericContainer.prototype, 'start').mockImplementation(async function (this: any) {
    expect(compose).toContain(`image: ${this.imageName.string}\n`);
    expect(this.exposedPorts).toEqual([port]);
    const server = await start(this);
    onTestFinished(() => server.stop());
    return {
      getHost: () => server.host,
      getMappedPort: (inner: number) => (inner === port ? server.port : NaN),
      stop: () => server.stop(),
    } as never;
  });
}
