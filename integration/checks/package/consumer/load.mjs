// Checks that require and import give one instance of each subpath, and prints the names that they export.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const exported = {};
for (const specifier of process.argv.slice(2)) {
  const required = createRequire(import.meta.url)(specifier);
  const imported = await import(specifier);

  exported[specifier] = Object.keys(imported);
  assert.notDeepEqual(exported[specifier], [], `${specifier} exports nothing`);
  for (const name of exported[specifier]) assert.equal(required[name], imported[name]);
}
console.log(JSON.stringify(exported));
