import { type Attachment, override } from '#seam';
import type { Cache } from './drizzle-insides.js';

/**
 * Keeps transactions away from Drizzle's query cache: it would show their rows to others, and hide their own writes
 * from them. What they change is invalidated once it is committed, since until then others can cache the old rows.
 */
export function followCache(attachment: Attachment, cache: Cache): () => void {
  const native = {
    get: cache.get.bind(cache),
    put: cache.put.bind(cache),
    onMutate: cache.onMutate.bind(cache),
  };
  const hooks: Cache = {
    get: async (...args) => (attachment.route() ? undefined : native.get(...args)),
    put: async (...args) => (attachment.route() ? undefined : native.put(...args)),
    onMutate: (change) =>
      attachment.database.isInTransaction()
        ? attachment.database.afterCommit(() => native.onMutate(change))
        : native.onMutate(change),
  };
  return override(cache, hooks);
}
