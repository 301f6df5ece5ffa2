import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { programOf } from '../../.storybook/docs/program.js'
import { membersOf } from '../../.storybook/docs/prop-type.js'

const ENTRIES = ['src/components/index.ts', 'src/rich-text/index.ts', 'src/map/index.ts']

/** Listeners, looks and icons. Working their types out is slow, and they hold no text. */
const NO_TEXT =
  /^on[A-Z]|[iI]con$|Css$|^(size|variant|color|width|height|minColumnWidth|align|justify|direction|wrap|gap)$/

const program = programOf(ENTRIES.map((entry) => resolve(entry)))
const checker = program.getTypeChecker()

/** What every element takes is written by `h`, whose own tests cover it. */
const isOwn = (symbol) =>
  symbol.declarations?.some(
    (node) => !/dom\/props\.ts$|node_modules/.test(node.getSourceFile().fileName),
  )

/** The types that a value of this type gives when it is read, called, awaited or indexed. */
function contentsOf(type) {
  if (checker.isArrayType(type) || checker.isTupleType(type)) return checker.getTypeArguments(type)
  const current = type.getProperty('current')
  if (current) return [checker.getTypeOfSymbol(current)]
  if (type.getProperty('then')) return [checker.getAwaitedType(type) ?? []].flat()
  return type.getCallSignatures().map((signature) => signature.getReturnType())
}

/** The paths in a type at which any string is taken, such as `items.label`. */
function textPaths(type, path, above = []) {
  const members = membersOf(type)
  if (members.some(({ flags }) => flags & ts.TypeFlags.String))
    return [path.join('.') || 'children']
  return members.flatMap((member) => {
    const isObject = member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    if (!isObject || above.includes(member)) return []
    const contents = contentsOf(member).filter(Boolean)
    const below = (inner, innerPath) => textPaths(inner, innerPath, [...above, member])
    if (contents.length > 0) return contents.flatMap((inner) => below(inner, path))
    return member
      .getProperties()
      .filter((prop) => !NO_TEXT.test(prop.name) && isOwn(prop))
      .flatMap((prop) => below(checker.getTypeOfSymbol(prop), [...path, prop.name]))
  })
}

function textPropsOf(component) {
  const signatures = checker.getTypeOfSymbol(component).getCallSignatures()
  const types = signatures
    .flatMap(({ parameters }) => parameters.map((parameter) => checker.getTypeOfSymbol(parameter)))
    .flatMap((type) => (type.isUnion() && type.types.some(checker.isTupleType) ? type.types : type))
    .flatMap((type) => (checker.isTupleType(type) ? checker.getTypeArguments(type) : type))
  return [...new Set(types.flatMap((type) => textPaths(type, [])))].sort()
}

// The browser cannot read types, so `text.test.ts` holds the specimens to this list.
// After a change of props, `--update` writes it anew.
test('the list of props that take a string is that of the types', async () => {
  const lines = ENTRIES.map((entry) =>
    checker.getSymbolAtLocation(program.getSourceFile(resolve(entry))),
  )
    .flatMap((module) => checker.getExportsOfModule(module))
    .map((exported) => [exported.name, checker.getAliasedSymbol(exported)])
    .filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Value)
    .map(([name, symbol]) => `${[name, ...textPropsOf(symbol)].join(' ')}\n`)
  await expect(lines.sort().join('')).toMatchFileSnapshot('./text-props.txt')
})
