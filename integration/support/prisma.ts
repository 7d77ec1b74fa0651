import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const HEAD = `
generator client {
  provider               = "prisma-client"
  output                 = "client"
  moduleFormat           = "esm"
  importFileExtension    = "ts"
}

datasource db {
  provider = "postgresql"
}
`;

/** For the tables in `test/orms/host.ts`. */
const MODELS = `
model Item {
  id     Int      @id @default(autoincrement())
  name   String   @unique
  tenant String?  @default(dbgenerated())
  big    BigInt   @default(dbgenerated())
  price  Decimal  @default(dbgenerated())
  at     DateTime @default(dbgenerated()) @db.Timestamptz
  data   Json     @default(dbgenerated())
  tags   Tag[]

  @@map("items")
}

model Tag {
  id     Int    @id @default(autoincrement())
  itemId Int    @map("item_id")
  label  String @unique
  item   Item   @relation(fields: [itemId], references: [id], onDelete: Cascade)

  @@map("tags")
}
`;

const require = createRequire(import.meta.url);
const ROOT = join(import.meta.dirname, '../.generated');

async function generate(target: string, schema: string): Promise<void> {
  await mkdir(ROOT, { recursive: true });
  const draft = await mkdtemp(join(ROOT, 'draft-'));
  try {
    await writeFile(join(draft, 'schema.prisma'), schema);
    const cli = join(dirname(require.resolve('prisma/package.json')), 'build/index.js');
    // Generating never runs the schema engine, but Prisma downloads one unless it is told where a program is.
    const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    await promisify(execFile)(process.execPath, [cli, 'generate', '--schema=schema.prisma'], {
      cwd: draft,
      env,
    });
    await rename(draft, target).catch((error: unknown) => {
      // Another process may have been quicker.
      if (!existsSync(target)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** The generated module, with `PrismaClient` and `Prisma`. It is generated on first use, with no download. */
export async function generatedPrisma(models = MODELS): Promise<any> {
  const schema = HEAD + models;
  const { version } = require('prisma/package.json') as { version: string };
  const target = join(
    ROOT,
    `prisma-${version}-${createHash('sha1').update(schema).digest('hex').slice(0, 8)}`,
  );
  if (!existsSync(target)) await generate(target, schema);
  return import(pathToFileURL(join(target, 'client/client.ts')).href);
}
