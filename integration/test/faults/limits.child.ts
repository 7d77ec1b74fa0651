// Run by limits.test.ts in a process with a small heap. It prints how the runaway's call ended.
import { openPool, type Adapter } from '../../chaos/adapters.ts';

const [adapter, url, name] = process.argv.slice(2);
const { database, run, end } = openPool(adapter as Adapter, { url, max: 1 });
const { afterCommit, afterRollback, beforeCommit, inTransaction, transaction } = database;

/** Ends a runaway that the library has not. */
const BOUND = 3_000_000;
let steps = 0;
const goOn = () => ++steps < BOUND;
const nothing = () => {};

const RUNAWAYS = {
  savepoints: (): unknown => goOn() && transaction(RUNAWAYS.savepoints),
  'savepoints that write': (): unknown =>
    goOn() &&
    transaction(() => run('insert into items values ($1)', [-steps]).then(RUNAWAYS['savepoints that write'])),
  'joined blocks': (): unknown => goOn() && inTransaction(RUNAWAYS['joined blocks']),
  callbacks() {
    while (goOn()) void afterCommit(() => steps++);
  },
  'callbacks with keys'() {
    while (goOn()) void afterCommit(nothing, { key: `order ${steps}` });
  },
  'a beforeCommit that registers itself': (): unknown =>
    goOn() && beforeCommit(RUNAWAYS['a beforeCommit that registers itself']),
  'batch items'() {
    const add = database.batchAfterCommit(nothing);
    while (goOn()) void add({ id: steps });
  },
};

let rolledBack = false;
const error = await transaction(async () => {
  await afterRollback(() => (rolledBack = true));
  await run('insert into items values (1)');
  await RUNAWAYS[name]();
}).catch((thrown) => thrown);
await end();
console.log(JSON.stringify({ error: error?.name, steps, rolledBack }));
