// Reads what the package exports from its built declarations, as an editor sees it.
import { readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import {
  API,
  type Checker,
  ModuleKind,
  SignatureKind,
  type Symbol,
  SymbolFlags,
  type Type,
} from 'typescript/sync';

const OPTIONS_TYPE = /(Options|Spec|Filter)$/;
const OPTIONS_PARAMETER = /^(options|spec|filter)$/;
/** These describe an object of another library, whose methods are not ours to document. */
const HOSTS = new Set([
  'DrizzleDatabase',
  'KyselyInstance',
  'Namespace',
  'PgPool',
  'PrismaClientLike',
  'SequelizeInstance',
  'TypeormDataSource',
]);

export interface Entry {
  name: string;
  hasComment: boolean;
}

export interface Option extends Entry {
  /** The exported type that declares it. Without one, the types and functions that take it. */
  owners: string[];
}

export interface PublicApi {
  exports: (Entry & { subpath: string })[];
  /** The functions among the members of exported types. */
  methods: (Entry & { owner: string })[];
  options: Option[];
}

interface Manifest {
  name: string;
  exports: Record<string, string | { default: string }>;
}

export function readPublicApi(root: string): PublicApi {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest;
  const files = new Map<string, string>();
  for (const [key, target] of Object.entries(manifest.exports)) {
    if (typeof target === 'string') continue;
    files.set(manifest.name + key.slice(1), resolve(root, target.default.replace(/\.js$/, '.d.ts')));
  }

  const compiler = new API({ cwd: root });
  try {
    const program = compiler.createProgram([...files.values()], {
      module: ModuleKind.NodeNext,
      strict: true,
      types: [],
    });
    return collect(program.getProject().checker, files, join(root, 'dist', sep));
  } finally {
    compiler.close();
  }
}

function collect(checker: Checker, files: Map<string, string>, dist: string): PublicApi {
  const entryOf = (symbol: Symbol): Entry => ({
    name: symbol.name,
    hasComment:
      symbol.getDocumentationComment(checker) !== '' ||
      symbol.getJsDocTags(checker).some(({ name }) => name === 'deprecated'),
  });
  const typeOf = (symbol: Symbol) => checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const signaturesOf = (symbol: Symbol) => checker.getSignaturesOfType(typeOf(symbol), SignatureKind.Call);
  /** As this package declares them: not those of a host's types, and before they are picked or narrowed. */
  const membersOf = (type: Type) =>
    checker
      .getPropertiesOfType(type)
      .flatMap((member) => checker.getRootSymbols(member).slice(0, 1))
      .filter(({ declarations }) => declarations[0]?.path.toLowerCase().startsWith(dist.toLowerCase()));

  const exported = [...files].flatMap(([subpath, file]) => {
    const module = checker.getSymbolOfSourceFile(file);
    if (!module) throw new Error(`${file} is missing, or exports nothing. Build the package first.`);
    return checker.getExportsOfModule(module).map((symbol) => ({
      subpath,
      name: symbol.name,
      symbol: symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
  });
  const symbols = new Map(exported.map(({ symbol, name }) => [symbol, name]));
  const methods = new Map<Symbol, string>();
  const takers = new Map<Symbol, Set<string>>();

  function addOptions(type: Type, taker: string): void {
    for (const option of membersOf(type))
      takers.set(option, (takers.get(option) ?? new Set<string>()).add(taker));
  }

  function addParameters(fn: Symbol): void {
    for (const parameter of signaturesOf(fn).flatMap((signature) => signature.getParameters())) {
      if (OPTIONS_PARAMETER.test(parameter.name)) addOptions(typeOf(parameter), fn.name);
    }
  }

  for (const [symbol, name] of symbols) {
    if (symbol.flags & (SymbolFlags.Function | SymbolFlags.Variable)) addParameters(symbol);
    if (!(symbol.flags & SymbolFlags.Type)) continue;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (OPTIONS_TYPE.test(name)) addOptions(type, name);
    else if (!HOSTS.has(name)) {
      for (const method of membersOf(type).filter((member) => signaturesOf(member).length > 0)) {
        methods.set(method, name);
        addParameters(method);
      }
    }
  }

  return {
    exports: exported.map(({ subpath, name, symbol }) => ({ ...entryOf(symbol), subpath, name })),
    methods: Array.from(methods, ([method, owner]) => ({ ...entryOf(method), owner })),
    options: Array.from(takers, ([option, names]) => {
      const parent = option.getParent();
      const declarer = parent && symbols.get(parent);
      return { ...entryOf(option), owners: declarer ? [declarer] : [...names] };
    }),
  };
}
