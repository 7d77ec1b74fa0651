import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const [specifier] = process.argv.slice(2);
const required = createRequire(import.meta.url)(specifier);
const imported = await import(specifier);

assert.notDeepEqual(Object.keys(imported), [], `${specifier} exports nothing`);
for (const name of Object.keys(imported)) assert.equal(required[name], imported[name]);
