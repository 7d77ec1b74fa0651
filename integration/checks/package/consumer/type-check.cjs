// Type-checks one file and the package's declarations. tsc checks either all declarations, the peers' too, or none.
const [typescript, settings, file] = process.argv.slice(2);
const ts = require(typescript);

const json = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], esModuleInterop: true };
const { options, errors } = ts.convertCompilerOptionsFromJson({ ...json, ...JSON.parse(settings) }, '.');
const program = ts.createProgram([file], options);
const checked = program
  .getSourceFiles()
  .filter(({ fileName }) => fileName === file || fileName.includes('/node_modules/aftercommit/'));

const ES_MODULE_FROM_COMMONJS = [1479, 1541, 1542];
const NOT_FOUND = 2307;

/** A peer that is only an ES module, which a program with these settings could not import either. */
function isPeerOutOfReach({ code, file, start, length }) {
  const isPeer = /^["'](?![.#]|aftercommit\b)/.test(file.text.slice(start, start + length));
  const isNode10 = options.moduleResolution === ts.ModuleResolutionKind.Node10;
  return isPeer && (ES_MODULE_FROM_COMMONJS.includes(code) || (isNode10 && code === NOT_FOUND));
}

const diagnostics = [
  ...errors,
  ...program.getOptionsDiagnostics(),
  ...checked.flatMap((source) => program.getSyntacticDiagnostics(source)),
  ...checked
    .flatMap((source) => program.getSemanticDiagnostics(source))
    .filter((one) => !isPeerOutOfReach(one)),
];
console.log(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
process.exitCode = diagnostics.length > 0 ? 1 : 0;
