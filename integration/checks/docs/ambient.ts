import { parseSync, type ESTree } from 'vite';
import type { Excerpt } from './extract.ts';

/** A statement of an ambient comment, and the names that it declares. */
export interface Declaration extends Excerpt {
  names: string[];
}

/** Splits an ambient comment into statements, and its imports into one statement for each name. */
export function declarationsOf(ambient: Excerpt): Declaration[] {
  const textOf = (node: ESTree.Span) => ambient.code.slice(node.start, node.end);
  const lineOf = (node: ESTree.Span) =>
    ambient.line + ambient.code.slice(0, node.start).split('\n').length - 1;
  const { program, errors } = parseSync('ambient.ts', ambient.code);
  // Passed on whole, so that the compiler reports what is wrong with it.
  if (errors.length > 0) return [{ ...ambient, names: [] }];

  return program.body.flatMap((node) => {
    if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) {
      return { line: lineOf(node), code: textOf(node), names: namesOf(node) };
    }
    const keyword = node.importKind === 'type' ? 'import type' : 'import';
    return node.specifiers.map((specifier) => {
      const clause = specifier.type === 'ImportSpecifier' ? `{ ${textOf(specifier)} }` : textOf(specifier);
      const code = `${keyword} ${clause} from ${textOf(node.source)};`;
      return { line: lineOf(specifier), code, names: [specifier.local.name] };
    });
  });
}

/** The declarations that a block does not shadow with its own. */
export function visibleTo(block: Excerpt, declarations: Declaration[]): Declaration[] {
  const own = new Set(parseSync('block.ts', block.code).program.body.flatMap(namesOf));
  return declarations.filter(({ names }) => !names.some((name) => own.has(name)));
}

function namesOf(node: ESTree.Node | null): string[] {
  if (!node) return [];
  switch (node.type) {
    case 'Identifier':
      return [node.name];
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type === 'Identifier' ? [] : namesOf(node.declaration);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesOf(id));
    case 'ObjectPattern':
      return node.properties.flatMap((entry) => namesOf(entry.type === 'Property' ? entry.value : entry));
    case 'ArrayPattern':
      return node.elements.flatMap(namesOf);
    case 'AssignmentPattern':
      return namesOf(node.left);
    case 'RestElement':
      return namesOf(node.argument);
    default:
      return 'id' in node ? namesOf(node.id ?? null) : [];
  }
}
