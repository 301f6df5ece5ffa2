import ts from 'typescript'
import { type ComponentDocs, readComponent } from './props.js'
import { snippetTemplate } from './snippet-template.js'
import type { SnippetTemplate } from './snippet.js'
import { fieldsOf } from './syntax.js'

/** What the compiler can tell of a story file. */
export interface StoryFile {
  component: ComponentDocs | undefined
  /** By the names that the stories are exported under, in the file's order. */
  snippets: Map<string, SnippetTemplate>
}

function exportedNames(statement: ts.Statement): ts.Identifier[] {
  if (!ts.isVariableStatement(statement)) return []
  return statement.declarationList.declarations
    .filter((declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    .map(({ name }) => name)
    .filter(ts.isIdentifier)
}

/** Reads the props of the component that a story file names, and the source of its stories. */
export function readStoryFile(program: ts.Program, path: string): StoryFile {
  const checker = program.getTypeChecker()
  const statements = program.getSourceFile(path)?.statements
  const defaultExport = statements?.find(ts.isExportAssignment)
  if (!statements || !defaultExport) throw new Error(`${path} needs a default export: its meta.`)

  const meta = fieldsOf(checker, defaultExport.expression)
  const component = meta.get('component')
  const snippets = new Map<string, SnippetTemplate>()
  for (const name of statements.flatMap(exportedNames)) {
    const template = snippetTemplate(checker, meta, fieldsOf(checker, name))
    if (template) snippets.set(name.text, template)
  }
  return { component: component && readComponent(checker, component), snippets }
}
