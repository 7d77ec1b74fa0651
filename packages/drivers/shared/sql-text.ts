/** A comment or a quote: the index just past it, and the token that stands for it, if any. */
export interface Enclosed {
  readonly end: number;
  readonly token?: string | undefined;
}

/** The index just past the next `closing`, which for an unclosed comment or quote is as if it followed the text. */
export function after(text: string, closing: string, from: number): number {
  const index = text.indexOf(closing, from);
  return (index < 0 ? text.length : index) + closing.length;
}

/**
 * Each statement as its tokens in lower case. `pattern` is global, and matches `;` too. `enclosedBy` reads on from
 * a token that opens a comment or a quote, and returns nothing for any other.
 */
export function statementsOf(
  text: string,
  pattern: RegExp,
  enclosedBy: (opening: string, text: string, from: number) => Enclosed | undefined,
): string[][] {
  let tokens: string[] = [];
  const statements = [tokens];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token] = match;
    const enclosed = enclosedBy(token, text, pattern.lastIndex);
    if (enclosed) {
      pattern.lastIndex = enclosed.end;
      if (enclosed.token !== undefined) tokens.push(enclosed.token.toLowerCase());
    } else if (token === ';') statements.push((tokens = []));
    else tokens.push(token.toLowerCase());
  }
  return statements.filter((each) => each.length > 0);
}
