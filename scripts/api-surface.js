// Finds what users can depend on: the exports, and the package's types that those refer to.
import { ts } from './api-package.js'

/** Every node below `node`. */
export function descendants(node, found = []) {
  ts.forEachChild(node, (child) => {
    found.push(child)
    descendants(child, found)
  })
  return found
}

/** The name by which a node refers to another declaration, if it does. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName
  if (ts.isExpressionWithTypeArguments(node)) return node.expression
  if (ts.isTypeQueryNode(node)) return node.exprName
  if (ts.isImportTypeNode(node)) return node.qualifier
}

/**
 * The public symbols: `exported` are those that an entry point names, and `reached` holds them and
 * all that they refer to. `targetOf(node)` gives the symbol of the package that a node refers to.
 */
export function surfaceOf({ program, entries, isOwn }) {
  const checker = program.getTypeChecker()
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exportsOf = (module) =>
    checker
      .getExportsOfModule(module)
      .map(original)
      .filter((symbol) => symbol.declarations)

  function targetOf(node) {
    const name = referenceIn(node)
    const found = name && checker.getSymbolAtLocation(name)
    if (!found || found.flags & ts.SymbolFlags.TypeParameter) return undefined
    const symbol = original(found)
    return symbol.declarations?.some((each) => isOwn(each.getSourceFile())) ? symbol : undefined
  }

  const exported = new Set(
    entries.flatMap(({ file }) =>
      exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file))),
    ),
  )
  const reached = new Set(exported)
  // The loop also visits what it adds.
  for (const symbol of reached) {
    const next = symbol.declarations.flatMap((declaration) =>
      ts.isSourceFile(declaration) ? exportsOf(symbol) : descendants(declaration).map(targetOf),
    )
    for (const target of next) if (target) reached.add(target)
  }
  return { checker, exported, reached, targetOf }
}
