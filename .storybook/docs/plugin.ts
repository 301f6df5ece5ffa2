import ts from 'typescript'
import type { Plugin } from 'vite'
import { programWith } from './program.js'
import { readStoryFile } from './story-file.js'

/** Passes the meta of a compiled story file through `withProps`. No line moves. */
function wrapMeta(code: string, docs: string): string {
  const { statements } = ts.createSourceFile('stories.js', code, ts.ScriptTarget.Latest)
  const meta = statements.find(ts.isExportAssignment)?.expression
  if (!meta) return code
  const wrapped = ` __docs.withProps(${code.slice(meta.pos, meta.end)}, ${docs})`
  return code.slice(0, meta.pos) + wrapped + code.slice(meta.end)
}

/** Gives each story file its component's props table, and each story its snippet. */
export function generatedDocs(): Plugin {
  return {
    name: 'tinct:generated-docs',
    // After Storybook's own plugins, which need to see the meta as it was written.
    enforce: 'post',
    transform(code, path) {
      if (!path.endsWith('.stories.ts')) return undefined
      const { component, snippets } = readStoryFile(programWith(path), path)
      const lines = [
        component ? wrapMeta(code, JSON.stringify(component)) : code,
        `import * as __docs from '/.storybook/docs/annotate.ts'`,
        ...[...snippets].map(
          ([name, template]) => `__docs.addSnippet(${name}, ${JSON.stringify(template)})`,
        ),
      ]
      return { code: lines.join(';\n'), map: null }
    },
  }
}
