import { describe, expect, test } from 'vitest';
import { drive } from '../../shop/drive/drive.ts';
import { testDatabase } from '../../support/database.ts';

describe('the drive', () => {
  test('responses, rows, callbacks and receipts agree under load', { timeout: 240_000 }, async () => {
    const { directUrl } = await testDatabase();
    const reports = await drive(directUrl, { requests: 900, clients: 200 });
    const endings = { 409: 30, 422: 30, 500: 30, 'left, rolled back': expect.any(Number) };
    expect(reports).toMatchObject(
      ['Express', 'Fastify'].map((framework) => ({ framework, endings, faults: [] })),
    );
  });
});
