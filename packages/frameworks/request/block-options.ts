import type { ManualOptions } from '#seam';
import type { RequestAdmission } from './admission.js';
import type { RequestOptions } from './options.js';

export interface BlockControls {
  readonly admission?: RequestAdmission | undefined;
  readonly signal?: AbortSignal | undefined;
  /** The method and the route's pattern, never the URL. A function is asked each time that the name is read. */
  readonly defaultName?: string | (() => string | undefined) | undefined;
}

/** The options of the manual block that is a request's transaction. */
export function blockOptions<Request>(
  { isolation, readOnly, timeout, name, settings }: RequestOptions<Request, never>,
  request: Request,
  { admission, signal, defaultName }: BlockControls,
): ManualOptions {
  const isLazy = typeof settings === 'function';
  return {
    isolation,
    readOnly,
    timeout,
    name: name ?? (typeof defaultName === 'string' ? defaultName : undefined),
    lazyName: name === undefined && typeof defaultName === 'function' ? defaultName : undefined,
    settings: isLazy ? undefined : settings,
    lazySettings: isLazy ? () => settings(request) : undefined,
    signal,
    // This overrides the database's default.
    callbackErrors: 'report',
    admit: admission?.admit,
  };
}
