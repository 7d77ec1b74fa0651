// The way in for Hono and fetch handlers: whether a request opens a transaction, joins one or nests in one.
import { ServerResponse } from 'node:http';
import { type Attachment, attachmentOf } from '#seam';
import { type AnyOptions, checkSecondMount } from '../request/check-options.js';
import { choose } from '../request/choose.js';
import { hasTransaction } from '../request/mount.js';
import { currentTenant, outside, withTenant } from '../request/tenant.js';
import type { Handling } from './handling.js';
import { type ReturnedOptions, ReturnedTransaction } from './returned-transaction.js';

interface Mount {
  readonly attachment: Attachment;
  readonly options: AnyOptions;
  readonly transaction: Pick<ReturnedTransaction<unknown>, 'isCaller' | 'noteFailure'>;
}

const mounts = new WeakMap<Request, Mount>();
/** Node's responses whose request has been given a transaction here. */
const served = new WeakSet<ServerResponse>();

function nodeResponseOf({ environment }: Handling<unknown>): ServerResponse | undefined {
  const outgoing = (environment as { readonly outgoing?: unknown } | null | undefined)?.outgoing;
  return outgoing instanceof ServerResponse ? outgoing : undefined;
}

/** A socket keeps the context in which its server began to listen, and no request belongs to that. */
function seesStranger(attachment: Attachment, outgoing: ServerResponse | undefined): boolean {
  const outermost = attachment.route()?.outermost;
  if (!outermost) return false;
  if (outermost.state === 'committed') return true;
  return outgoing !== undefined && !served.has(outgoing) && !hasTransaction(outgoing);
}

/** The first mount decides, and must hear of an error that only this one sees. */
async function join({ transaction }: Mount, handling: Handling<unknown>): Promise<Response> {
  try {
    const { response, failure } = await handling.proceed();
    if (failure) transaction.noteFailure(failure);
    return response;
  } catch (error) {
    transaction.noteFailure({ error });
    throw error;
  }
}

/** Resolves the response that may go out. Rejects with what the app's error handling must answer instead. */
export async function runRequest<Subject>(
  handling: Handling<Subject>,
  options: ReturnedOptions<Subject>,
): Promise<Response> {
  const { isWanted, database, tenant } = choose(options, handling.subject);
  const first = mounts.get(handling.request);
  if (first?.transaction.isCaller) {
    if (isWanted) checkSecondMount(first.attachment, first.options, options, database);
    return withTenant(tenant, () => join(first, handling));
  }
  if (!isWanted) return (await withTenant(tenant, () => handling.proceed())).response;

  const attachment = attachmentOf(database);
  const outgoing = nodeResponseOf(handling);
  const isApart = seesStranger(attachment, outgoing);
  if (outgoing) served.add(outgoing);
  const transaction = new ReturnedTransaction(attachment, handling, options);
  mounts.set(handling.request, { attachment, options, transaction });
  const run = (): Promise<Response> => transaction.run();
  return isApart ? outside(tenant ?? currentTenant(), run) : withTenant(tenant, run);
}
