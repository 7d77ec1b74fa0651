import { expect, it } from 'vitest';
import { checkPage } from '../../checks/docs/check-page.ts';

const problemsOf = async (...lines: string[]) => (await checkPage('page.md', lines.join('\n'))).problems;
const block = (...lines: string[]) => ['```ts', ...lines, '```'];
const ambient = (...lines: string[]) => ['<!-- ambient', ...lines, '-->'];
const at = (line: number) => expect.stringMatching(new RegExp(`^page\\.md:${line}: error`));

it('reports a type error at its line of the page', async () => {
  expect(await problemsOf('# Title', ...block('const a = 1;', 'const b: string = a;'))).toEqual([at(4)]);
});

it('finds blocks in lists and quotes, and leaves other languages alone', async () => {
  const wrong = block('nothing();');
  expect(
    await problemsOf(
      ...wrong.map((line) => `   ${line}`),
      ...wrong.map((line) => `> ${line}`),
      '````md',
      ...wrong,
      '````',
    ),
  ).toEqual([at(2), at(5)]);
});

it('keeps each block to itself', async () => {
  expect(await problemsOf(...block('const a = 1;'), ...block('const a = 2;'), ...block('a;'))).toEqual([
    at(8),
  ]);
});

it('lends ambient names to each block, with their types, unless it has its own', async () => {
  expect(
    await problemsOf(
      ...block("await db('orders').nothing();"),
      ...block("const { db, knex } = { db: 1, knex: 'é' };", 'db.toFixed(knex.length);'),
      ...block("import { type Knex } from 'knex';", 'export const other: Knex = knex({});'),
      ...ambient('// é', "import knex, { type Knex } from 'knex';", 'declare const db: Knex;'),
    ),
  ).toEqual([at(2)]);
});

it('reports a fault in the ambient comment once', async () => {
  expect(await problemsOf(...ambient('declare const a: Nothing;'), ...block(), ...block())).toEqual([at(2)]);
});

it('takes legacy decorators only on a page that asks for them', async () => {
  const legacy = block('declare const Body: ParameterDecorator;', 'class A { run(@Body a: 1) {} }');
  expect(await problemsOf(...legacy)).toEqual([at(3)]);
  expect(await problemsOf(...legacy, ...ambient('// legacy decorators'))).toEqual([]);
});

it('refuses a block that is never closed', async () => {
  await expect(problemsOf('text', '```ts', 'nothing();')).rejects.toThrow('line 2');
});
