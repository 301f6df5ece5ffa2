import ts from 'typescript'

/** The symbol that a name refers to. In `{ name }` that is the variable, not the property. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name)
}

/** Follows imports to what they import. */
export function originOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** Follows constants, fields and casts to the place where a value is written out. */
export function definitionOf(checker: ts.TypeChecker, node: ts.Node): ts.Node {
  if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) {
    return definitionOf(checker, node.expression)
  }
  if (ts.isPropertyAccessExpression(node)) {
    const field = fieldsOf(checker, node.expression).get(node.name.text)
    return field ? definitionOf(checker, field) : node
  }
  const symbol = ts.isIdentifier(node) ? symbolOf(checker, node) : undefined
  const declaration = symbol && originOf(checker, symbol).valueDeclaration
  if (!declaration) return node
  if (ts.isFunctionDeclaration(declaration)) return declaration
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined
  return value ? definitionOf(checker, value) : node
}

/** A property's name without its quotes. */
export function keyOf(name: ts.PropertyName | ts.BindingName): string {
  return ts.isStringLiteral(name) ? name.text : name.getText()
}

/** The fields of an object that is written out, with those spread into it. */
export function fieldsOf(checker: ts.TypeChecker, node?: ts.Node): Map<string, ts.Node> {
  const object = node && definitionOf(checker, node)
  if (!object || !ts.isObjectLiteralExpression(object)) return new Map()
  return new Map(
    object.properties.flatMap((field): [string, ts.Node][] => {
      if (ts.isSpreadAssignment(field)) return [...fieldsOf(checker, field.expression)]
      if (ts.isShorthandPropertyAssignment(field)) return [[field.name.text, field.name]]
      return [[keyOf(field.name), ts.isPropertyAssignment(field) ? field.initializer : field]]
    }),
  )
}
