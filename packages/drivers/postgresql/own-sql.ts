import { parse, run } from './messages.js';

/** A statement of the library's own, as text and as protocol messages. */
export interface OwnSql {
  readonly text: string;
  readonly values: readonly string[] | undefined;
  /** With a name, it leaves alone the unnamed portal, in which the program's last statement ran. */
  readonly portal: string;
  /** Parse, Bind and Execute, with no Describe and no Sync. */
  readonly messages: Buffer;
}

export const NOTHING: readonly OwnSql[] = [];

export function ownSql(text: string, values?: readonly string[], portal = ''): OwnSql {
  return { text, values, portal, messages: Buffer.concat([parse('', text), run('', portal, values)]) };
}
