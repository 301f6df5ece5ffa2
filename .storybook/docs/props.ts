import type { SBType, StrictArgTypes, StrictInputType } from 'storybook/internal/types'
import ts from 'typescript'
import { controlFor, isLive, membersOf, readPropType } from './prop-type.js'

/** What a docs page says of a component. */
export interface ComponentDocs {
  description: string
  argTypes: StrictArgTypes
}

/** The files that declare what every element takes. */
const ELEMENT_FILES = /\/src\/dom\/props\.ts$|\/node_modules\/(typescript|csstype)\//

const ELEMENT_ROW: StrictInputType = {
  name: '…',
  description:
    "`id`, `class`, `css`, `style`, `ref`, `aria-*`, `data-*`, and the element's own attributes " +
    'and listeners, such as `onClick`.',
  control: false,
  table: { type: { summary: 'element props' } },
}

function isOwn(declaration: ts.Declaration): boolean {
  return !ELEMENT_FILES.test(declaration.getSourceFile().fileName)
}

function isPropsObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((part) => part.flags & ts.TypeFlags.Object)
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return false
  return !isLive(type) && type.getCallSignatures().length === 0 && !type.getProperty('nodeType')
}

/** Each list of arguments that a signature takes: `...args` can be a union of tuples. */
function argumentLists(checker: ts.TypeChecker, signature: ts.Signature): (readonly ts.Type[])[] {
  const types = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))
  const tuples = types.flatMap(membersOf).filter((type) => checker.isTupleType(type))
  return [types, ...tuples.map((tuple) => checker.getTypeArguments(tuple as ts.TypeReference))]
}

/** The shapes that the props can have: one for each overload and each member of a union. */
function propsShapes(checker: ts.TypeChecker, signatures: readonly ts.Signature[]): ts.Type[] {
  const isProps = (members: ts.Type[]): boolean =>
    members.length > 0 && members.every((member) => isPropsObject(checker, member))
  return signatures
    .flatMap((signature) => argumentLists(checker, signature))
    .flatMap((list) => list.map(membersOf).find(isProps) ?? [])
}

function rowOf(checker: ts.TypeChecker, name: string, shapes: ts.Type[]): StrictInputType {
  const props = shapes.flatMap((shape) => shape.getProperty(name) ?? [])
  const own = props.filter((prop) => prop.declarations?.some(isOwn))
  const types = own.map((prop) => {
    const declaration = prop.declarations?.find(isOwn)
    const written =
      declaration && ts.isPropertySignature(declaration) ? declaration.type : undefined
    return readPropType(checker, prop, written)
  })
  const comments = own.map((prop) => ts.displayPartsToString(prop.getDocumentationComment(checker)))
  const fallback = own.flatMap((prop) => prop.getJsDocTags()).find((tag) => tag.name === 'default')
  const required =
    props.length === shapes.length && props.every(({ flags }) => !(flags & ts.SymbolFlags.Optional))
  const control = controlFor(types.flatMap(({ members }) => members))

  return {
    ...control,
    name,
    description: [...new Set(comments)].join(' ').trim(),
    type: { ...control.type, required } as SBType,
    table: {
      type: { summary: [...new Set(types.flatMap(({ texts }) => texts))].join(' | ') },
      defaultValue: fallback && { summary: ts.displayPartsToString(fallback.text) },
    },
  }
}

/** Reads a component's description and props. What all elements take is folded into one row. */
export function readComponent(checker: ts.TypeChecker, component: ts.Node): ComponentDocs {
  const signatures = checker.getTypeAtLocation(component).getCallSignatures()
  const shapes = propsShapes(checker, signatures)
  const props = shapes.flatMap((shape) => shape.getProperties())
  const names = new Set(props.filter((p) => p.declarations?.some(isOwn)).map(({ name }) => name))

  const rows = [...names].map((name) => rowOf(checker, name, shapes))
  rows.sort((a, b) => Number(b.type?.required) - Number(a.type?.required))
  if (props.some(({ name }) => !names.has(name))) rows.push(ELEMENT_ROW)
  return {
    description: ts.displayPartsToString(signatures[0]?.getDocumentationComment(checker)),
    argTypes: Object.fromEntries(rows.map((row) => [row.name, row])),
  }
}
