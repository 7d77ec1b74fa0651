export interface Excerpt {
  /** The line of the page on which `code` begins, from 1. */
  line: number;
  code: string;
}

export interface Fenced extends Excerpt {
  language: string;
}

const FENCE = /^(?<prefix>[\s>]*)(?<fence>`{3,}|~{3,})\s*(?<language>[^\s`]*)[^`]*$/;

/** Finds a page's fenced blocks, the TypeScript `blocks` among them, and its `<!-- ambient ... -->` comments. */
export function extract(markdown: string): { fenced: Fenced[]; blocks: Excerpt[]; ambient: Excerpt[] } {
  const lines = markdown.split(/\r?\n/);
  const fenced: Fenced[] = [];
  const ambient: Excerpt[] = [];
  let at = 0;

  /** Takes the lines between this one and the closing one, less a list's indent or a quote's marks. */
  function takeUntil(closes: (text: string) => boolean, margin = 0): Excerpt {
    const start = at + 1;
    const unindent = (text: string) => text.replace(new RegExp(`^[\\s>]{0,${margin}}`), '');
    at = lines.findIndex((text, index) => index >= start && closes(unindent(text).trim()));
    if (at < 0) throw new Error(`What line ${start} opens is never closed.`);
    return { line: start + 1, code: lines.slice(start, at).map(unindent).join('\n') };
  }

  for (; at < lines.length; at++) {
    const text = lines[at] ?? '';
    const { prefix = '', fence, language = '' } = FENCE.exec(text)?.groups ?? {};
    if (fence) {
      const excerpt = takeUntil((next) => next.startsWith(fence) && /^[`~]+$/.test(next), prefix.length);
      fenced.push({ ...excerpt, language });
    } else if (text.trim() === '<!-- ambient') {
      ambient.push(takeUntil((next) => next === '-->'));
    }
  }
  const blocks = fenced.filter(({ language }) => /^(ts|typescript)$/i.test(language));
  return { fenced, blocks, ambient };
}
