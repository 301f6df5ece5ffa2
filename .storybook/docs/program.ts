import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = fileURLToPath(new URL('../..', import.meta.url))
const parsed = new Map<string, { changed: number; source: ts.SourceFile | undefined }>()

function timeOfChange(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  return { ...options, types: [], pathsBasePath: root }
}

/**
 * A program with the project's settings, which parses a file again only if it has changed. `texts`
 * holds files that are not on disk.
 */
export function programOf(files: string[], texts = new Map<string, string>()): ts.Program {
  const options = compilerOptions()
  const host = ts.createCompilerHost(options, true)
  const parse = host.getSourceFile

  host.getSourceFile = (path, version) => {
    const text = texts.get(path)
    if (text !== undefined) return ts.createSourceFile(path, text, version, true)
    const changed = timeOfChange(path)
    if (parsed.get(path)?.changed !== changed) {
      parsed.set(path, { changed, source: parse(path, version) })
    }
    return parsed.get(path)?.source
  }
  return ts.createProgram(files, options, host)
}

/** The paths of all story files. */
export function storyFiles(): string[] {
  return ts.sys.readDirectory(`${root}stories`, ['.stories.ts'])
}

let shared: ts.Program | undefined

/** One program for all story files, kept until a file changes, so each type is worked out once. */
export function programWith(storyFile: string): ts.Program {
  const isStale = ({ fileName }: ts.SourceFile): boolean =>
    parsed.get(fileName)?.changed !== timeOfChange(fileName)
  if (!shared?.getSourceFile(storyFile) || shared.getSourceFiles().some(isStale)) {
    shared = programOf([storyFile, ...storyFiles()])
  }
  return shared
}
