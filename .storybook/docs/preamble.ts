import ts from 'typescript'
import { originOf, symbolOf } from './syntax.js'

type ImportBinding = ts.ImportSpecifier | ts.NamespaceImport | ts.ImportClause

function isImportBinding(node: ts.Node): node is ImportBinding {
  return ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node)
}

/** The package that a binding comes from, unless it comes from a file nearby. */
function packageOf(binding: ImportBinding): string | undefined {
  const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier
  return from && ts.isStringLiteral(from) && !from.text.startsWith('.') ? from.text : undefined
}

/** The statement at the top of a file that declares this, if it is declared there. */
function topStatementOf(declaration: ts.Node): ts.Node | undefined {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration
  const statement = ts.isVariableDeclaration(root) ? root.parent.parent : root
  const file = statement.getSourceFile()
  return statement.parent === file && !file.isDeclarationFile ? statement : undefined
}

function withoutExport(statement: ts.Node): string {
  const comment = statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).trimStart()
  return comment + statement.getText().replace(/^export /, '')
}

/**
 * What must stand before some code for it to run on its own: its imports from packages, `mount`,
 * and the helpers and data that it uses from its own file and from files nearby.
 */
export function preambleOf(checker: ts.TypeChecker, code: ts.Node[]): string {
  const named = new Map([['tinct-ui', new Set(['mount'])]])
  const whole = new Set<string>()
  const seen = new Set<ts.Node>(code)
  const helpers: string[] = []

  function addImport(binding: ImportBinding, from: string): void {
    if (ts.isImportSpecifier(binding)) {
      const text = `${binding.parent.parent.isTypeOnly ? 'type ' : ''}${binding.getText()}`
      named.set(from, (named.get(from) ?? new Set<string>()).add(text))
    } else {
      const text = ts.isImportClause(binding) ? binding.name?.text : binding.getText()
      whole.add(`import ${text} from '${from}'`)
    }
  }

  function visit(node: ts.Node): void {
    if (!ts.isIdentifier(node)) return node.forEachChild(visit)
    const symbol = symbolOf(checker, node)
    if (!symbol) return
    const binding = symbol.declarations?.find(isImportBinding)
    const from = binding && packageOf(binding)
    if (from) return addImport(binding, from)
    if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return

    for (const statement of originOf(checker, symbol).declarations?.map(topStatementOf) ?? []) {
      if (!statement || seen.has(statement)) continue
      seen.add(statement)
      visit(statement)
      helpers.push(withoutExport(statement))
    }
  }
  code.forEach(visit)

  const bare = (text: string): string => text.replace(/^type /, '')
  const imports = [...named]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([from, names]) => {
      const sorted = [...names].sort((a, b) => bare(a).localeCompare(bare(b)))
      return `import { ${sorted.join(', ')} } from '${from}'`
    })
  return [[...whole, ...imports].join('\n'), ...helpers, ''].join('\n\n')
}
