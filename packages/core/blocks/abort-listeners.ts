// An `AbortSignal` looks through all its listeners to add or remove one, and warns from the eleventh. So any number
// of blocks that share a signal, such as that of a shutdown, share one listener. A request's stand-in for a
// signal serves one block, and is spared the map.
const listenersOf = new WeakMap<AbortSignal, { readonly all: Set<() => void>; readonly tell: () => void }>();

export function addAbortListener(signal: AbortSignal, listener: () => void): void {
  if ('isUnshared' in signal) return signal.addEventListener('abort', listener);
  const known = listenersOf.get(signal);
  if (known) return void known.all.add(listener);
  const all = new Set([listener]);
  const tell = (): void => all.forEach((each) => each());
  listenersOf.set(signal, { all, tell });
  signal.addEventListener('abort', tell);
}

export function removeAbortListener(signal: AbortSignal, listener: () => void): void {
  if ('isUnshared' in signal) return signal.removeEventListener('abort', listener);
  const known = listenersOf.get(signal);
  if (!known?.all.delete(listener) || known.all.size > 0) return;
  listenersOf.delete(signal);
  signal.removeEventListener('abort', known.tell);
}
