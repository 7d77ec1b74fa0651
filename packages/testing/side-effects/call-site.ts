/** `fetch` and the HTTP clients above it are many frames deep. */
const DEPTH = 100;

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+:\d+:\d+)\)?$/;
const NODE_OR_OWN = /^node:|[/\\]dist[/\\](?:esm|cjs)[/\\]testing[/\\]side-effects[/\\]/;
const DEPENDENCY = /[/\\]node_modules[/\\]/;

/** The nearest frame of the program itself, or failing that of a dependency. */
export function callSite(): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = DEPTH;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  const places = stack
    .split('\n')
    .flatMap((line) => FRAME.exec(line)?.[1] ?? [])
    .filter((place) => !NODE_OR_OWN.test(place));
  return places.find((place) => !DEPENDENCY.test(place)) ?? places[0];
}
