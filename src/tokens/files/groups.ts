import { isPlainObject } from '../../theme/scales.js'
import { shown } from '../check-option.js'
import { attempt, cycleError, type TokenProblem, Unreadable } from './problem.js'
import { parsePointer, referenceIn } from './reference.js'
import { type Json, MAX_LEVELS } from './sources.js'

/** A token as its file has it. */
export interface RawToken {
  value: unknown
  ownType: unknown
  groupType: unknown
  /** Some exports put a colour's opacity beside its value. */
  alpha: unknown
}

/** What one file, or one extended group, says about a path. Later layers win. */
interface Layer {
  node: Json
  type: unknown
  isToken: boolean
}

/** Groups that extend each other can multiply a small file without end. */
const MAX_INHERITED = 100_000

const PROPERTIES = /^\$(type|description|extensions|deprecated|extends|ref|schema|themes|metadata)$/

/** Whether a node is a token of the drafts that had `value` and `type` without a `$`. */
function isUnprefixed({ value, type }: Json): boolean {
  return value !== undefined && (!isPlainObject(value) || typeof type === 'string')
}

function rawToken({ node, type }: Layer): RawToken {
  const common = { groupType: type, alpha: node.alpha }
  if ('$value' in node) return { ...common, value: node.$value, ownType: node.$type }
  if ('$ref' in node) return { ...common, value: { $ref: node.$ref }, ownType: node.$type }
  return { ...common, value: node.value, ownType: node.type }
}

/** Files and extended groups, laid over each other path by path. */
class Tree {
  readonly tokens = new Map<string, RawToken>()
  readonly #problems: TokenProblem[]
  readonly #root: Layer[]
  readonly #groups = new Map<Layer[], Map<string, Layer[]>>()
  /** The paths whose extension is being looked up. */
  readonly #open: string[] = []
  readonly #collected = new Set<Json>()
  #inherited = 0

  constructor(files: Json[], problems: TokenProblem[]) {
    this.#problems = problems
    this.#root = []
    for (const node of files) {
      this.#root.push({ node, type: node.$type, isToken: false })
      if ('$value' in node) problems.push({ path: '$value', message: 'a token needs a name' })
    }
    this.#collect(this.#root, [])
  }

  #find(names: string[]): Layer[] {
    let layers = this.#root
    for (let depth = 1; depth <= names.length && layers.length > 0; depth++) {
      layers = layers.at(-1)!.isToken ? [] : this.#child(layers, names.slice(0, depth))
    }
    return layers
  }

  #child(group: Layer[], names: string[]): Layer[] {
    const children = this.#groups.get(group) ?? new Map<string, Layer[]>()
    this.#groups.set(group, children)
    const [name, path] = [names.at(-1)!, names.join('.')]
    const known = children.get(name)
    if (known) return known
    if (this.#open.includes(path)) throw cycleError([...this.#open, path])
    if (names.length > MAX_LEVELS || this.#open.length > MAX_LEVELS) {
      throw new RangeError(`$extends and $ref lead through more than ${MAX_LEVELS} levels.`)
    }

    this.#open.push(path)
    let layers: Layer[] = []
    for (const parent of group) {
      const node = Object.hasOwn(parent.node, name) ? parent.node[name] : undefined
      if (!isPlainObject(node)) continue
      const added = this.#layersOf(node, path, parent.type ?? layers.at(-1)?.type)
      const replaces = added.at(-1)!.isToken || layers.at(-1)?.isToken
      layers = replaces ? added : [...layers, ...added]
    }
    this.#open.pop()
    children.set(name, layers)
    return layers
  }

  /** A token's one layer, or a group's own after those that it extends. */
  #layersOf(node: Json, path: string, inheritedType: unknown): Layer[] {
    const token = [{ node, type: inheritedType, isToken: true }]
    if ('$value' in node || isUnprefixed(node)) return token
    const extended = attempt(path, this.#problems, () => this.#extended(node, path))
    if (extended?.length === 0 && '$ref' in node) return token

    const type = node.$type ?? extended?.at(-1)?.type ?? inheritedType
    this.#countInherited(extended?.length ?? 0)
    return [...(extended ?? []), { node, type, isToken: false }]
  }

  #extended({ $extends, $ref }: Json, path: string): Layer[] {
    const given = $extends ?? $ref
    if (given === undefined) return []
    const { names, inside } = referenceIn(given) ?? parsePointer(given)
    const target = names.join('.')
    const layers = inside.length > 0 ? [] : this.#find(names)
    if (layers.length === 0 || layers.at(-1)!.isToken) {
      // Then `$ref` makes an alias, which is looked at with the other tokens.
      if ($extends === undefined) return []
      throw new Unreadable(`extends ${shown(given)}, which is not a group`)
    }
    if (path.startsWith(`${target}.`)) throw cycleError([target, path, target])
    return layers
  }

  #countInherited(count: number): void {
    this.#inherited += count
    if (this.#inherited > MAX_INHERITED) {
      throw new RangeError('Groups inherit more than 100,000 tokens and groups through $extends.')
    }
  }

  #collect(group: Layer[], names: string[]): void {
    const nodes = new Map(group.flatMap(({ node }) => Object.entries(node)))
    for (const { node } of group) {
      if (this.#collected.has(node)) this.#countInherited(nodes.size)
      this.#collected.add(node)
    }
    for (const [name, node] of nodes) {
      if (PROPERTIES.test(name) || name === '$value') continue
      const inner = [...names, name]
      const path = inner.join('.')
      attempt(path, this.#problems, () => {
        if (name.startsWith('$') && name !== '$root') {
          throw new Unreadable('a name cannot start with "$"')
        }
        if (!isPlainObject(node)) {
          throw new Unreadable(`${shown(node)} is neither a group nor a token with a $value`)
        }
        const layers = this.#child(group, inner)
        if (layers.at(-1)!.isToken) this.#add(path, layers.at(-1)!)
        else this.#collect(layers, inner)
      })
    }
  }

  #add(path: string, layer: Layer): void {
    if (this.tokens.has(path)) throw new Unreadable('two tokens have this path, by a dot in a name')
    this.tokens.set(path, rawToken(layer))
    for (const [name, inner] of Object.entries(layer.node)) {
      const isNested = isPlainObject(inner) && !/^(\$|(value|extensions|attributes)$)/.test(name)
      const message = `lies inside the token ${path}, whose value belongs in a $root`
      if (isNested) this.#problems.push({ path: `${path}.${name}`, message })
    }
  }
}

/** The tokens of several files by their paths, with `$extends` applied and aliases untouched. */
export function collectTokens(files: Json[], problems: TokenProblem[]): Map<string, RawToken> {
  return new Tree(files, problems).tokens
}
