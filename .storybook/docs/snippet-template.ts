import ts from 'typescript'
import { preambleOf } from './preamble.js'
import type { Entry, Piece, SnippetTemplate } from './snippet.js'
import { definitionOf, fieldsOf, keyOf, symbolOf } from './syntax.js'

type View = ts.FunctionLikeDeclaration & { body: ts.ConciseBody }

const ALL_ARGS: Piece = { object: [{ argsExcept: [] }] }

function isView(node: ts.Node): node is View {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined
}

/** A spy of `storybook/test` means nothing in an app. */
function isSpy(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.getText() === 'fn'
}

/** Turns a `render` function into constants for the args that it names, and a call of `mount`. */
function viewPieces(checker: ts.TypeChecker, view: View): Piece[] {
  const parameter = view.parameters[0]?.name
  const bindings = parameter && ts.isObjectBindingPattern(parameter) ? parameter.elements : []
  const named = bindings.filter((binding) => !binding.dotDotDotToken)
  const argOf = (binding: ts.BindingElement): string => keyOf(binding.propertyName ?? binding.name)
  const argsName = bindings.find((binding) => binding.dotDotDotToken)?.name ?? parameter
  const argsSymbol = argsName && checker.getSymbolAtLocation(argsName)
  const rest: Entry = { argsExcept: named.map(argOf) }

  const isArgs = (node: ts.Node): boolean =>
    argsSymbol !== undefined && ts.isIdentifier(node) && symbolOf(checker, node) === argsSymbol
  const spreadsArgs = (node: ts.Node): boolean =>
    ts.isSpreadAssignment(node) && isArgs(node.expression)

  function entryOf(field: ts.ObjectLiteralElementLike): Entry {
    if (spreadsArgs(field)) return rest
    return { key: field.name && keyOf(field.name), pieces: piecesOf(field) }
  }

  function piecesOf(node: ts.Node): Piece[] {
    if (isArgs(node)) return [{ object: [rest] }]
    if (ts.isShorthandPropertyAssignment(node) && isArgs(node.name)) {
      return [`${node.name.text}: `, { object: [rest] }]
    }
    if (ts.isPropertyAccessExpression(node) && isArgs(node.expression)) {
      return ['(', { arg: node.name.text }, ')']
    }
    if (ts.isObjectLiteralExpression(node) && node.properties.some(spreadsArgs)) {
      return [{ object: node.properties.map(entryOf) }]
    }

    const { text } = node.getSourceFile()
    const pieces: Piece[] = []
    let position = node.getStart()
    node.forEachChild((child) => {
      const inner = piecesOf(child)
      if (inner.every((piece) => typeof piece === 'string')) return
      pieces.push(text.slice(position, child.getStart()), ...inner)
      position = child.end
    })
    return [...pieces, text.slice(position, node.end)]
  }

  const constants = named.flatMap((binding): Piece[] => [
    `const ${binding.name.getText()} = `,
    { arg: argOf(binding), fallback: binding.initializer?.getText() },
    '\n',
  ])
  return [...constants, '\nmount(document.body, () => ', ...piecesOf(view.body), ')']
}

/** Makes the template of a story's snippet from its source and that of its file's meta. */
export function snippetTemplate(
  checker: ts.TypeChecker,
  meta: Map<string, ts.Node>,
  story: Map<string, ts.Node>,
): SnippetTemplate | undefined {
  const render = story.get('render') ?? meta.get('render')
  const callee = render ?? meta.get('component')
  if (!callee) return undefined
  const args = [
    ...new Map([...fieldsOf(checker, meta.get('args')), ...fieldsOf(checker, story.get('args'))]),
  ]
  const values = args.map(([, value]) => value).filter((value) => !isSpy(value))
  const argSources = Object.fromEntries(
    args.map(([name, value]) => [name, isSpy(value) ? '' : value.getText()]),
  )

  const view = render && definitionOf(checker, render)
  if (view && isView(view)) {
    const used = view.parameters.length > 0 ? [...values, view.body] : [view.body]
    return { argSources, pieces: [preambleOf(checker, used), ...viewPieces(checker, view)] }
  }
  const call = [`mount(document.body, () => ${callee.getText()}(`, ALL_ARGS, '))']
  return { argSources, pieces: [preambleOf(checker, [...values, callee]), ...call] }
}
