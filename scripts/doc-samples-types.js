// Compiles the samples of all pages against the kit's source, each as a module of its own.
//
// A name that a sample does not declare comes from the samples above it, then from the page's file
// in test/docs/context, then from tinct-ui. A sample that imports tinct-ui gets nothing implied from
// there, and one that starts with its path in a comment lies at that path and gets nothing at all.
import { existsSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import ts from 'typescript'

const checkout = join(import.meta.dirname, '..')
const CONTEXT = join(checkout, 'test/docs/context')
const KIT = join(checkout, 'src/index.ts')

/** The codes of "implicitly has the type any", which plain JavaScript cannot help. */
const UNTYPED = [7005, 7006, 7019, 7031, 7034]

/** Globals of `window` that would pass for a name which nobody has declared. */
const LOOKALIKES = /^(close|closed|event|focus|length|name|open|origin|parent|status|stop|top)$/

function compilerOptions() {
  const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, checkout)
  const forSamples = { checkJs: true, jsx: ts.JsxEmit.ReactJSX, verbatimModuleSyntax: false }
  return { ...options, ...forSamples, moduleDetection: ts.ModuleDetectionKind.Force }
}

/** Gives a function that makes a program, with `texts` in place of the disk. No file is parsed twice. */
function compiler(texts) {
  const options = compilerOptions()
  const disk = ts.createCompilerHost(options, true)
  const folders = () => [...texts.keys()].map((path) => join(path, '..'))
  const parsed = new Map()
  const host = {
    ...disk,
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    directoryExists: (path) => disk.directoryExists(path) || folders().includes(path),
    getSourceFile(path, version) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), version, true)
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version))
      return parsed.get(path)
    },
  }
  return (paths) => ts.createProgram(paths, options, host)
}

function nodesOf(node) {
  const nodes = [node]
  ts.forEachChild(node, (child) => void nodes.push(...nodesOf(child)))
  return nodes
}

function contextOf({ path }) {
  const file = join(CONTEXT, `${basename(path, '.md').toLowerCase()}.ts`)
  return existsSync(file) ? file : undefined
}

function placed(page, sample) {
  const [, ownPath] = /^\/\/ (\S+\/\S+\.[jt]sx?)\n/.exec(sample.code) ?? []
  const name = `${basename(page.path)}.${sample.line}.${sample.language}`
  const path = ownPath ? join(checkout, ownPath) : join(CONTEXT, name)
  return { ...sample, page: page.path, path, isWhole: Boolean(ownPath) }
}

/** Adds to each sample of a page the imports that it leans on, and exports for those below it. */
function complete(program, page, texts) {
  const checker = program.getTypeChecker()
  const exportsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
  const sourcesOf = (path) => (path ? exportsOf(path).map(({ name }) => [name, path]) : [])
  const ofPage = new Map(sourcesOf(contextOf(page)))

  for (const { path, code } of page.samples.filter(({ isWhole }) => !isWhole)) {
    const file = program.getSourceFile(path)
    const own = [...file.locals.keys()].filter((name) => name !== 'default')
    const exported = exportsOf(path).map(({ name }) => name)
    const implied = /from 'tinct-ui'/.test(code) ? [] : sourcesOf(KIT)
    const sources = new Map([...implied, ...ofPage])
    const imports = [...sources]
      .filter(([name]) => file.identifiers.has(name) && !own.includes(name))
      .map(([name, source]) => `import { ${name} } from '${source.replace(/\.[jt]sx?$/, '.js')}'`)
    const exports = own.filter((name) => !exported.includes(name))
    texts.set(path, [code, ...imports, `export { ${exports.join(', ')} }`].join('\n'))
    for (const name of own) ofPage.set(name, path)
  }
}

/** What would let a file compile without being checked: `[position, text]` for each. */
function loopholes(file, checker) {
  const isLookalike = (node) =>
    ts.isIdentifier(node) &&
    LOOKALIKES.test(node.text) &&
    (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent)) &&
    node.parent.propertyName !== node &&
    checker
      .resolveName(node.text, node, ts.SymbolFlags.Value, false)
      ?.valueDeclaration?.getSourceFile().isDeclarationFile
  const comments = [...file.text.matchAll(/@ts-(ignore|nocheck)/g)]
  return [
    ...comments.map((match) => [match.index, `${match[0]} hides faults.`]),
    ...nodesOf(file).flatMap((node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) return [[node.getStart(), 'any hides faults.']]
      return isLookalike(node) ? [[node.getStart(), `Nothing declares "${node.text}".`]] : []
    }),
  ]
}

function faultsIn(program, { path, page, line }) {
  const file = program.getSourceFile(path)
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .filter(({ code }) => !(/\.jsx?$/.test(path) && UNTYPED.includes(code)))
    .map(({ start, messageText }) => [start, ts.flattenDiagnosticMessageText(messageText, '\n')])
  return [...errors, ...loopholes(file, program.getTypeChecker())].map(([position, text]) => ({
    page,
    line: line + file.getLineAndCharacterOfPosition(position).line,
    text,
  }))
}

/** The faults of the pages' samples, and of their context files. */
export function typeFaults(given) {
  const pages = given.map((page) => ({
    ...page,
    samples: page.samples.map((sample) => placed(page, sample)),
  }))
  const samples = pages.flatMap((page) => page.samples)
  const contexts = pages
    .flatMap((page) => contextOf(page) ?? [])
    .map((path) => ({ path, page: relative(checkout, path), line: 1 }))
  const files = [...samples, ...contexts]
  const roots = [KIT, ...files.map(({ path }) => path)]

  const texts = new Map(samples.map(({ path, code }) => [path, code]))
  const programOf = compiler(texts)
  // This one only tells which names each file has. It checks no types.
  const named = programOf(roots)
  for (const page of pages) complete(named, page, texts)

  const program = programOf(roots)
  return files.flatMap((file) => faultsIn(program, file))
}
