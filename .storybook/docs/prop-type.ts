import type { StrictInputType } from 'storybook/internal/types'
import ts from 'typescript'

type Literal = string | number

/** What a props table needs to know of a prop's type. */
export interface PropType {
  /** The members of the type, as a reader would write them. */
  texts: string[]
  /** The types of its plain values. */
  members: ts.Type[]
}

const MOST_LISTED = 12
const WRAPPERS = ['Reactive', 'Attribute']
const CSS_NOISE = /^(-|inherit$|initial$|revert|unset$)| /

/** The compiler keeps no order in a union, so the kit's vocabulary is put back into its own. */
const VOCABULARY: Literal[] = [
  ...'none tiny smaller small normal large larger huge giant full'.split(' '),
  ...'primary secondary neutral info success warning danger error'.split(' '),
  ...'solid outline ghost link'.split(' '),
]

/** The members of a union, without `null` and `undefined`. */
export function membersOf(type: ts.Type): ts.Type[] {
  const absent = ts.TypeFlags.Undefined | ts.TypeFlags.Null
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & absent))
}

/** Whether a type is one of the live forms of a value: a readable, or a function that reads. */
export function isLive(type: ts.Type): boolean {
  const isGetter = type.getCallSignatures().some(({ parameters }) => parameters.length === 0)
  return isGetter || type.getProperty('current') !== undefined
}

function literalsOf(members: ts.Type[]): Literal[] {
  const rank = (value: Literal): number => VOCABULARY.indexOf(value) + 1 || VOCABULARY.length + 1
  const values = members.flatMap((member) =>
    member.isStringLiteral() || member.isNumberLiteral() ? [member.value] : [],
  )
  return [...new Set(values)].sort((a, b) => rank(a) - rank(b) || Number(a) - Number(b) || 0)
}

function writtenTexts(node: ts.TypeNode): string[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(writtenTexts)
  if (ts.isTypeReferenceNode(node) && WRAPPERS.includes(node.typeName.getText())) {
    return node.typeArguments?.flatMap(writtenTexts) ?? []
  }
  const text = node.getText().replace(/\s+/g, ' ')
  return text === 'undefined' || text === 'null' ? [] : [text]
}

function hasTypeParameter(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isIdentifier(node)) {
    return Boolean((checker.getSymbolAtLocation(node)?.flags ?? 0) & ts.SymbolFlags.TypeParameter)
  }
  return Boolean(node.forEachChild((child) => hasTypeParameter(checker, child)))
}

/** Reads a prop's type, with `Reactive` taken off. `written` is the type as it is declared. */
export function readPropType(
  checker: ts.TypeChecker,
  prop: ts.Symbol,
  written: ts.TypeNode | undefined,
): PropType {
  const all = membersOf(checker.getTypeOfSymbol(prop))
  const plain = all.filter((member) => !isLive(member))
  const members = plain.length > 0 && all.length - plain.length >= 2 ? plain : all

  const literals = literalsOf(members)
  if (literals.length === members.length && literals.length <= MOST_LISTED) {
    const texts = literals.map((value) => (typeof value === 'string' ? `'${value}'` : `${value}`))
    return { members, texts }
  }
  // What is written keeps names such as `Child`, but only the compiler knows what `T` has become.
  if (written && !hasTypeParameter(checker, written)) {
    return { members, texts: writtenTexts(written) }
  }
  const texts = members.map((member) =>
    member.flags & ts.TypeFlags.BooleanLiteral
      ? 'boolean'
      : checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation),
  )
  return { members, texts }
}

/** The control that can edit a value of these types, if any can. */
export function controlFor(
  members: ts.Type[],
): Pick<StrictInputType, 'type' | 'control' | 'options'> {
  const has = (flag: ts.TypeFlags): boolean => members.some(({ flags }) => flags & flag)
  const options = literalsOf(members).filter((value) => !CSS_NOISE.test(String(value)))

  if (has(ts.TypeFlags.String)) return { type: { name: 'string' }, control: { type: 'text' } }
  if (options.length > 0) {
    return { type: { name: 'enum', value: options }, control: { type: 'select' }, options }
  }
  if (has(ts.TypeFlags.Number)) return { type: { name: 'number' }, control: { type: 'number' } }
  if (has(ts.TypeFlags.BooleanLiteral)) {
    return { type: { name: 'boolean' }, control: { type: 'boolean' } }
  }
  return { type: { name: 'other', value: 'code' }, control: false }
}
