import type { LoaderOptions, Request } from './prisma-insides.js';

const RAW = new Set(['queryRaw', 'executeRaw']);

const isScalar = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype;

/** Raw SQL, or a `create` that touches no relation. */
function isOneStatement({ action, args, transaction }: Request): boolean {
  if (transaction?.kind !== 'itx') return false;
  if (RAW.has(action)) return true;
  return (
    action === 'create' &&
    Object.keys(args).join() === 'data' &&
    Object.values(args.data ?? {}).every(isScalar)
  );
}

/**
 * Prisma runs the requests that a `tx` gets in one tick one after the other. Where each is a single statement,
 * they keep that order in a pipeline, so they are all started at once.
 */
export function sendTogether(options: LoaderOptions): LoaderOptions {
  return {
    ...options,
    batchLoader: (requests) =>
      requests.every(isOneStatement)
        ? Promise.all(
            requests.map((request) => options.singleLoader(request).catch((error: unknown) => error)),
          )
        : options.batchLoader(requests),
  };
}
