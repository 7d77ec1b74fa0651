import { parseArgs } from 'node:util';
import { format, passed } from './report.ts';
import { faultRun, type RunOptions } from './run.ts';

const USAGE = `Usage: npm run chaos -- [options]
  --trees N        transaction trees to run (20000)
  --concurrency N  how many at a time (50)
  --seed N         fixes the trees; which statement meets which fault also depends on timing (1)
  --faults N       percent of the usual rate of network faults and terminations (100); each costs a new
                   server process, which is most of a run's time
  --naive          run a naive wrapper around knex.transaction instead, which must fail
  --debian         use Debian's PostgreSQL 15 instead of 18
  --json           print the report as JSON`;

function wholeNumber(name: string, text: string, max: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
  throw new TypeError(`--${name} must be a whole number from 1 to ${max}, got "${text}".`);
}

function readArguments(): RunOptions & { json: boolean } {
  const { values } = parseArgs({
    options: {
      trees: { type: 'string', default: '20000' },
      concurrency: { type: 'string', default: '50' },
      seed: { type: 'string', default: '1' },
      faults: { type: 'string', default: '100' },
      naive: { type: 'boolean', default: false },
      debian: { type: 'boolean', default: false },
      json: { type: 'boolean', default: false },
    },
  });
  return {
    trees: wholeNumber('trees', values.trees, 1_000_000),
    concurrency: wholeNumber('concurrency', values.concurrency, 200),
    seed: wholeNumber('seed', values.seed, 2 ** 31 - 1),
    faults: wholeNumber('faults', values.faults, 100),
    naive: values.naive,
    binaries: values.debian ? 'debian' : 'local',
    json: values.json,
  };
}

/** A subject that fails may leave sockets open, so the process does not wait to run out of work. */
function exit(stream: NodeJS.WriteStream, text: string, code: number): void {
  stream.write(`${text}\n`, () => process.exit(code));
}

let options: ReturnType<typeof readArguments> | undefined;
try {
  options = readArguments();
  const report = await faultRun(options);
  exit(process.stdout, options.json ? JSON.stringify(report) : format(report), passed(report) ? 0 : 1);
} catch (error) {
  const { message, stack } = error as Error;
  exit(process.stderr, options ? (stack ?? message) : `${message}\n\n${USAGE}`, 2);
}
