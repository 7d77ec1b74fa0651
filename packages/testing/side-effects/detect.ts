import { type Attachment, attachmentsInSight, checkOptions, rules } from '#seam';
import { callSite } from './call-site.js';
import { type SideEffect, SideEffectError } from './side-effect.js';
import { reported, type Sighting, watchSources } from './sources.js';

/** The options of `detectSideEffects`. */
export interface SideEffectOptions {
  /** `'warn'` (default) emits a process warning. `'fail'` rolls back every transaction open around the call. */
  readonly mode?: 'warn' | 'fail' | undefined;
  /**
   * What not to report. A string is a whole label, host name, `host:port` or origin. A RegExp is tried on the label.
   */
  readonly allow?: readonly (string | RegExp)[] | ((effect: SideEffect) => boolean) | undefined;
}

const isPattern = (value: unknown): boolean =>
  typeof value === 'string' || Object.prototype.toString.call(value) === '[object RegExp]';

const RULES = {
  mode: rules.oneOf('warn', 'fail'),
  allow: {
    expected: 'a function, or an array of strings and RegExps',
    test: (value: unknown) => typeof value === 'function' || (Array.isArray(value) && value.every(isPattern)),
  },
};

function isAllowed(effect: SideEffect, allow: SideEffectOptions['allow'] = []): boolean {
  if (typeof allow === 'function') return allow(effect);
  const { label, url } = effect;
  // A URL leaves out the default port of its protocol.
  const port = url?.port || (url?.protocol === 'https:' ? '443' : '80');
  const names = url ? [label, url.hostname, `${url.hostname}:${port}`, url.origin] : [label];
  return allow.some((each) => (typeof each === 'string' ? names.includes(each) : label.search(each) >= 0));
}

/** The innermost first. The one statement of a `skipTransaction` commits by itself, and leaves none open. */
function attachmentsInTransaction(): Attachment[] {
  return attachmentsInSight().filter(
    (each) => each.database.isInTransaction() && !each.current().isBeyondRollback,
  );
}

function judge(sighting: Sighting, { mode, allow }: SideEffectOptions): void {
  const attachments = attachmentsInTransaction();
  const transaction = attachments[0]?.database.currentTransaction();
  if (!transaction) return;
  const effect = { ...sighting, callSite: callSite(), transaction };
  let error: SideEffectError;
  try {
    if (isAllowed(effect, allow)) return;
    error = new SideEffectError(effect);
  } catch (cause) {
    // A channel would turn this into an uncaught exception.
    error = new SideEffectError(effect, { cause });
  }
  if (mode === 'fail') for (const attachment of attachments) attachment.current().markRollbackOnly(error);
  else process.emitWarning(error);
}

/**
 * Reports each `fetch`, `node:http` request and `reportSideEffect` made inside an open transaction, on any
 * database. It does not stop the request. Returns the function that ends the detection.
 *
 * @example
 * const stop = detectSideEffects({ mode: 'fail', allow: ['metrics.example.com'] });
 */
export function detectSideEffects(options?: SideEffectOptions): () => void {
  checkOptions('detectSideEffects', options, RULES);
  const kept = { ...options };
  return watchSources((sighting) => judge(sighting, kept));
}

/**
 * Marks a side effect that `detectSideEffects` cannot see. With no detector running, it does nothing.
 *
 * @example
 * const mailer = { send: async () => reportSideEffect('mail') };
 */
export function reportSideEffect(label: string): void {
  if (typeof label !== 'string' || label === '') {
    throw new TypeError('reportSideEffect: the label must be a string that is not empty.');
  }
  reported.publish(label);
}
