import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { checkComments, checkIndex } from '../../checks/docs/api-index.ts';
import { checkCodes } from '../../checks/docs/codes.ts';
import { checkLinks } from '../../checks/docs/links.ts';
import { type PublicApi, readPublicApi } from '../../checks/docs/public-api.ts';

const root = mkdtempSync(join(tmpdir(), 'docs-check-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(file: string, ...lines: string[]) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), lines.join('\n'));
}

describe('the API index', () => {
  const index = [
    '## `shop`',
    '`open(options?)` takes `OpenOptions`.',
    '| `timeout`, `retry` | none |',
    '### `Till`',
    '`close(options?)`',
    '| `force` | false |',
    '## Adapters',
    '| [`shop/pg`](#adapters) | `attach(pool)`, `Till` |',
  ].join('\n');
  let api: PublicApi;

  beforeAll(() => {
    const exports = { '.': { default: './dist/index.js' }, './pg': { default: './dist/pg.js' } };
    write('package.json', JSON.stringify({ name: 'shop', type: 'module', exports }));
    write('dist/base.d.ts', 'export interface Base {', '/** A. */', 'timeout?: number;', 'hidden?: 1 }');
    write(
      'dist/index.d.ts',
      "import type { Base } from './base.js';",
      '/** B. */',
      "export interface OpenOptions extends Pick<Base, 'timeout'> { retry?: number }",
      '/** C. */',
      'export declare function open(options?: OpenOptions & { retry?: 1 }): Till;',
      '/** D. */',
      'export interface Till { total: number; close(options?: { force?: boolean }): void }',
    );
    write(
      'dist/pg.d.ts',
      "export type { Till } from './index.js';",
      'export declare const attach: () => void;',
    );
    api = readPublicApi(root);
  });

  it('passes when it is complete', () => {
    expect(checkIndex(api, index)).toEqual([]);
  });

  it.each([
    ['an export', '`attach(pool)`', '`attachAll(pool)`', 'the export attach of shop/pg is missing'],
    ['an export that only another subpath lists', ', `Till`', '', 'the export Till of shop/pg is missing'],
    ['an option', ', `retry`', '', 'no row for the option retry of OpenOptions'],
    ['an inherited option', '`timeout`, ', '', 'no row for the option timeout of'],
    ["a method's option", '| `force` | false |', '| | `force` |', 'no row for the option force of close'],
    [
      'an option that is in the wrong section',
      ', `retry` | none |',
      '|\n### Other\n| `retry` |',
      'option retry',
    ],
  ])('misses %s', (_, from, to, problem) => {
    expect(checkIndex(api, index.replace(from, to))).toEqual([expect.stringContaining(problem)]);
  });

  it('finds each function, method and option that has no doc comment', () => {
    expect(checkComments(api).toSorted()).toEqual(
      ['attach of shop/pg', 'close of Till', 'force of close', 'retry of OpenOptions'].map(
        (what) => `packages: ${what} has no doc comment`,
      ),
    );
  });
});

it('misses the code of an error or warning that has no row', () => {
  write(
    'packages/deep/errors.ts',
    "class A { readonly code = 'LISTED'; }",
    "class B { readonly code = 'ONLY_IN_PROSE'; }",
    "process.emitWarning('…', { code: 'NEW_WARNING' });",
    "if (error.code === 'THEIRS') throw { code: 'ERR_OF_NODE' };",
  );
  write('docs/troubleshooting.md', '`ONLY_IN_PROSE`', '| `LISTED` | … |');
  expect(checkCodes(root)).toEqual([
    'docs/troubleshooting.md: no row for the code ONLY_IN_PROSE',
    'docs/troubleshooting.md: no row for the code NEW_WARNING',
  ]);
});

it('reports dead links and anchors at their lines, and leaves code and other sites alone', () => {
  write('docs/other.md', '# The `tx`, and more', '## Limits', '## Limits', '```sh', '# comment', '```');
  write(
    'docs/using/page.md',
    '# Top',
    '[a](../other.md#the-tx-and-more) [b](../other.md#limits-1) [c](#top) [d](..) [e](https://example.com/x)',
    '`handlers[0](gone)`',
    '```ts',
    'handlers[0](gone);',
    '```',
    '[`f`](other.md) ![g](chart.svg)',
    '[h](../other.md#comment) [i](#limits)',
    '[j]: gone.md',
  );
  expect(checkLinks(root, 'docs/using/page.md')).toEqual([
    'docs/using/page.md:7: dead link to other.md',
    'docs/using/page.md:7: dead link to chart.svg',
    'docs/using/page.md:8: dead link to ../other.md#comment',
    'docs/using/page.md:8: dead link to #limits',
    'docs/using/page.md:9: dead link to gone.md',
  ]);
});
