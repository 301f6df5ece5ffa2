import ts from 'typescript'
import type { Plugin } from 'vite'
import { programWith } from './program.js'
import { readStoryFile } from './story-file.js'

/** Passes the meta to `addProps`. It stays a plain object, or Storybook would not read the file. */
function withProps(code: string, docs: string): string {
  const file = ts.createSourceFile('stories.js', code, ts.ScriptTarget.Latest, true)
  const statement = file.statements.find(ts.isExportAssignment)
  if (!statement) return code
  const meta = statement.expression
  if (ts.isIdentifier(meta)) return `${code}\n__docs.addProps(${meta.text}, ${docs})`
  const named = `const __meta = ${meta.getText()}; export default __meta;`
  const [before, after] = [code.slice(0, statement.getStart()), code.slice(statement.end)]
  return `${before}${named}${after}\n__docs.addProps(__meta, ${docs})`
}

/** Gives each story file its component's props table, and each story its snippet. */
export function generatedDocs(): Plugin {
  return {
    name: 'tinct:generated-docs',
    // By then the file is JavaScript.
    enforce: 'post',
    transform(code, path) {
      if (!path.endsWith('.stories.ts')) return undefined
      const { component, snippets } = readStoryFile(programWith(path), path)
      const lines = [
        component ? withProps(code, JSON.stringify(component)) : code,
        `import * as __docs from '/.storybook/docs/annotate.ts'`,
        ...[...snippets].map(
          ([name, template]) => `__docs.addSnippet(${name}, ${JSON.stringify(template)})`,
        ),
      ]
      return { code: lines.join(';\n'), map: null }
    },
  }
}
