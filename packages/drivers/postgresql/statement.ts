import { controlError } from '#seam';
import type { Statement } from 'aftercommit';
import { holdsConnection, PgCursor, textOf } from './cursor.js';
import { type Client, isSubmittable, type QueryConfig, type Submittable } from './pg-insides.js';
import { shapeOf, type SqlShape } from './sql-text.js';

export type Payload = QueryConfig | Submittable;

export interface PgStatement extends Statement {
  readonly shape: SqlShape;
  readonly cursor: PgCursor | undefined;
  /** A function is called when the statement's turn has come, after the controls have been announced. */
  readonly payload: Payload | ((client: Client) => Payload);
  /** It is not sent before those in front of it have been answered, as when it has a timeout of its own. */
  alone: boolean;
  /** Set once pg has a submittable, and so reports its errors to it. */
  submitted: boolean;
}

export function statementOf(payload: Payload): PgStatement {
  const submittable = isSubmittable(payload) ? payload : undefined;
  const text = submittable ? textOf(submittable) : payload.text;
  const shape = shapeOf(text);
  let cursor: PgCursor | undefined;
  if (submittable && holdsConnection(submittable)) {
    cursor = new PgCursor(shape.reads || (shape.verb === 'copy' && !('write' in submittable)));
    cursor.follow(submittable);
  }
  return { text, control: shape.control, shape, cursor, payload, alone: false, submitted: false };
}

/** A statement that is only built at its turn. `onClose` makes it a cursor. */
export function lazyStatement(
  text: string,
  build: (client: Client) => Payload,
  onClose?: (error: unknown) => void,
): PgStatement {
  const shape = shapeOf(text);
  const cursor = onClose && new PgCursor(shape.reads, onClose);
  return { text, control: shape.control, shape, cursor, payload: build, alone: false, submitted: false };
}

/** A statement that comes by its name alone has a text that only the connection knows. */
export function refusePreparedControl(client: Client, { name, text }: QueryConfig): void {
  const control = name && !text ? shapeOf(client.connection?.parsedStatements[name]).control : undefined;
  if (control) throw controlError(control);
}

/** As far as its text tells, whether it can be in a pipeline. */
export function fitsPipeline({ shape, cursor }: PgStatement): boolean {
  return shape.statements === 1 && shape.verb !== 'copy' && !cursor;
}

/** Whether pg's timer runs for it, which starts when it is sent. */
export function hasReadTimeout(client: Client, config: QueryConfig): boolean {
  return Boolean(config.query_timeout || client.connectionParameters?.query_timeout);
}

/**
 * Whether a statement that fits a pipeline gets the same result or error there. That takes the extended protocol,
 * which pg would not use for text with no values. `withOthers`: more is parsed in front of it, or by the program.
 */
export function canShareRoundTrip(
  client: Client,
  config: QueryConfig,
  shape: SqlShape,
  withOthers: boolean,
): boolean {
  const { text, values, name } = config;
  if (config.rows || text === undefined) return false;
  // pg takes any ParseComplete for that of the named statement, and would never parse it again.
  if (name) return !withOthers || client.connection?.parsedStatements[name] === text;
  if (values?.length) return true;
  return !config.binary && !client.binary && shape.verb !== 'fetch' && !/\$\d/.test(text);
}
