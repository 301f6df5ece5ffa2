// The built package as a user's compiler sees it: its entry points, and the declarations behind them.
import { CompilerState, ExtractorConfig } from '@microsoft/api-extractor'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'

/** API Extractor's own TypeScript, as another version would misread the program that it makes. */
export const ts = createRequire(import.meta.resolve('@microsoft/api-extractor'))('typescript')

/** A strict app's, with no ambient types, and with the declarations of packages checked too. */
const compilerOptions = {
  target: 'es2022',
  lib: ['es2022', 'dom'],
  module: 'nodenext',
  types: [],
  strict: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
}

/** The entry points of one line of `exports`: a pattern stands for each file that it matches. */
function entriesOf(root, subpath, types) {
  if (!types.includes('*')) return [{ subpath, file: resolve(root, types) }]
  const [start, end] = resolve(root, types).split('*')
  const folder = dirname(`${start}*`)
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => file.startsWith(start) && file.endsWith(end))
    .sort()
    .map((file) => ({
      subpath: subpath.replace('*', file.slice(start.length, -end.length)),
      file,
      fromPattern: true,
    }))
}

/** Each has the `name` that users import, its `subpath` in `exports`, and its declarations as `file`. */
export function entryPoints(root, { name, exports }) {
  return Object.entries(exports)
    .filter(([subpath]) => !subpath.endsWith('.json'))
    .flatMap(([subpath, { types }]) => {
      if (types) return entriesOf(root, subpath, types)
      throw new Error(`The entry point "${subpath}" in package.json has no "types".`)
    })
    .map((entry) => ({ ...entry, name: name + entry.subpath.slice(1) }))
}

/** API Extractor's settings for an entry point, with further ones. */
export function extractorConfig(root, entry, settings = {}) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry.file,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry.file] } },
      newlineKind: 'lf',
      ...settings,
    },
  })
}

/** Reads the package in `root`, with one compiler for all of its entry points. */
export function loadPackage(root) {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const entries = entryPoints(root, manifest)
  const compilerState = CompilerState.create(extractorConfig(root, entries[0]), {
    additionalEntryPoints: entries.map(({ file }) => file),
  })
  const { program } = compilerState
  const isOwn = (file) =>
    !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file)
  const pathOf = (file) => relative(root, file.fileName)
  return { root, manifest, entries, compilerState, program, isOwn, pathOf }
}
