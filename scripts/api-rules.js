// What the published declarations must keep to. Each rule lists its faults.
import { ts } from './api-package.js'
import { descendants, surfaceOf } from './api-surface.js'

const declarationsOf = (symbols) =>
  [...symbols].flatMap((symbol) => symbol.declarations).filter((node) => !ts.isSourceFile(node))

/** Such as `ButtonProps.size`. */
function nameOf(node) {
  const names = []
  for (let each = node; each; each = each.parent) {
    if (each.name && !ts.isParameter(each)) names.unshift(each.name.getText())
  }
  return names.join('.')
}

const isCombination = (node) => ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)

const isPrivate = (member) =>
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
  (member.name && ts.isPrivateIdentifier(member.name))

/** The members of an interface or a class, or of the object types that an alias is made of. */
function membersOf(node) {
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) {
    return membersOf(node.type)
  }
  if (isCombination(node)) return node.types.flatMap(membersOf)
  return (node.members ?? []).filter((member) => member.name && !isPrivate(member))
}

/** Such as `type: 'text'`: it can hold one value, which says all. */
const isConstant = ({ type, initializer }) =>
  type ? ts.isLiteralTypeNode(type) || type.kind === ts.SyntaxKind.UndefinedKeyword : initializer

/** The members that users meet. A hidden type that is only looked up, as `Table[Key]`, has none. */
function publicMembers({ exported, reached, targetOf }) {
  const isLookUp = ({ parent }) =>
    ts.isIndexedAccessTypeNode(parent) || parent.operator === ts.SyntaxKind.KeyOfKeyword
  const held = declarationsOf(reached)
    .flatMap((node) => descendants(node))
    .filter((node) => !isLookUp(node))
    .map(targetOf)
    .filter(Boolean)
  return declarationsOf(new Set([...exported, ...held])).flatMap(membersOf)
}

/** The comment on any overload, or else on the member of a base that this one narrows. */
function commentOf(checker, node) {
  const symbol = checker.getSymbolAtLocation(node.name)
  const hasDefault = symbol.getJsDocTags(checker).some(({ name }) => name === 'default')
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  return hasDefault ? `${text} @default` : text
}

function undocumented(surface) {
  const members = publicMembers(surface).filter((member) => !isConstant(member))
  return [...declarationsOf(surface.exported), ...members]
    .filter((node) => !commentOf(surface.checker, node))
    .map((node) => [node, 'has no doc comment.'])
}

/** Whether a switch is on or off when it is left out cannot be told from its type. */
function withoutDefault(surface) {
  const isSwitch = ({ questionToken, type }) =>
    questionToken && /^(boolean|\w+<boolean( \| undefined)?>)$/.test(type?.getText())
  return publicMembers(surface)
    .filter((member) => isSwitch(member) && !/default/i.test(commentOf(surface.checker, member)))
    .map((node) => [node, 'does not say what its default is.'])
}

function usesOfAny({ reached }) {
  return declarationsOf(reached)
    .flatMap((node) => descendants(node))
    .filter((node) => node.kind === ts.SyntaxKind.AnyKeyword)
    .map((node) => [node, 'has `any` in its type. Use `unknown` or a type parameter.'])
}

/** The types that a type stands for as it is: `A | readonly B[]` is `A` and `B`. */
function plainTypesIn(type) {
  if (!type) return []
  if (isCombination(type)) return type.types.flatMap(plainTypesIn)
  if (ts.isArrayTypeNode(type)) return plainTypesIn(type.elementType)
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type)) {
    return plainTypesIn(type.type)
  }
  if (!ts.isTypeReferenceNode(type)) return []
  return [type, ...(type.typeArguments ?? []).flatMap(plainTypesIn)]
}

/**
 * Users annotate what they pass, get and write callbacks for, so an interface or class that is a
 * parameter or a result needs a name. Bases and aliases do not: their parts can be spelt out.
 */
function unnameable({ exported, reached, targetOf }) {
  const isObject = (symbol) => symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
  return declarationsOf(reached)
    .flatMap((node) => [node, ...descendants(node)])
    .filter((node) => ts.isFunctionLike(node) && !ts.isIndexSignatureDeclaration(node))
    .flatMap(({ parameters, type }) => [...parameters.map((each) => each.type), type])
    .flatMap(plainTypesIn)
    .map((node) => [node, targetOf(node)])
    .filter(([, target]) => target && isObject(target) && !exported.has(target))
    .map(([node, { name }]) => [node, `needs the type ${name}, which no entry point exports.`])
}

/** Imports whose types come from a package that is not installed with this one. */
function missingPackages({ program, manifest, isOwn }) {
  const installed = { ...manifest.dependencies, ...manifest.peerDependencies }
  const checker = program.getTypeChecker()
  const packageOf = (file) =>
    /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1] ?? file.fileName
  return program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => descendants(file).filter(ts.isStringLiteral))
    .map((node) => [node, checker.getSymbolAtLocation(node)?.declarations?.find(ts.isSourceFile)])
    .filter(([, file]) => file && !isOwn(file) && !(packageOf(file) in installed))
    .map(([node, file]) => [node, `needs ${packageOf(file)}, which is not a dependency.`])
}

function compileErrors({ program, pathOf }) {
  return program.getSemanticDiagnostics().map(({ file, messageText }) => {
    const cause = ts.flattenDiagnosticMessageText(messageText, '\n')
    return `${pathOf(file)} does not compile: ${cause}`
  })
}

/** Lists where the package breaks a rule. */
export function breaches(built) {
  const surface = surfaceOf(built)
  const faults = [
    ...missingPackages(built),
    ...undocumented(surface),
    ...withoutDefault(surface),
    ...usesOfAny(surface),
    ...unnameable(surface),
  ].map(
    ([node, fault]) =>
      `${built.pathOf(node.getSourceFile())}: ${nameOf(node) || 'An import'} ${fault}`,
  )
  return [...compileErrors(built), ...[...new Set(faults)].sort()]
}
