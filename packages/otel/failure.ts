import { type Attributes, type Span, SpanStatusCode } from '@opentelemetry/api';

const IDENTIFIER = /^[A-Za-z_$][\w$]{0,63}$/;
const SQLSTATE = /^[0-9A-Z]{5}$/;
const MOST_CAUSES = 8;

interface Thrown {
  readonly code?: unknown;
  readonly severity?: unknown;
  readonly sqlState?: unknown;
  readonly cause?: unknown;
  /** Where Objection keeps the driver's error. */
  readonly nativeError?: unknown;
}

const isThrown = (value: unknown): value is Thrown => typeof value === 'object' && value !== null;

function sqlStateOf(error: unknown): string | undefined {
  for (let link = error, depth = 0; isThrown(link) && depth < MOST_CAUSES; depth++) {
    // Only the server's errors have a severity. Another error's `code` could be anything.
    const code = link.severity === undefined ? link.sqlState : link.code;
    if (typeof code === 'string' && SQLSTATE.test(code)) return code;
    link = link.cause ?? link.nativeError;
  }
  return undefined;
}

/**
 * The class and the SQLSTATE, and nothing else. Messages and stacks hold values: knex can put a statement's into
 * them, and PostgreSQL quotes the input that it refuses.
 */
export function describeFailure(error: unknown): Attributes {
  try {
    const type = isThrown(error) ? (Object.getPrototypeOf(error) as object).constructor.name : '';
    const sqlState = sqlStateOf(error);
    return {
      'error.type': IDENTIFIER.test(type) ? type : '_OTHER',
      ...(sqlState && { 'db.response.status_code': sqlState }),
    };
  } catch {
    // Anything can be thrown, an object with no prototype or with getters that throw included.
    return { 'error.type': '_OTHER' };
  }
}

export function markFailed(span: Span, error: unknown): void {
  span.setAttributes(describeFailure(error));
  span.setStatus({ code: SpanStatusCode.ERROR });
}
