import { batch, Signal } from '../../core/reactive/graph.js'
import { derived, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { type ControlValue, controlValue } from '../field/value.js'
import { checkedItems } from '../list/checked-items.js'
import { Loader } from './loader.js'
import { indexNodes, type Lines, linesOf, type Nodes, type TreeNode } from './nodes.js'
import type { TreeKey, TreeOptions } from './options.js'

/** The keys in a piece of state, with an error if it is no list. */
export function keySet(name: string, keys: readonly TreeKey[]): Set<TreeKey> {
  if (Array.isArray(keys)) return new Set(keys as TreeKey[])
  throw new TypeError(`A tree's ${name} is a list of keys, but got ${JSON.stringify(keys)}.`)
}

function checkOptions<T>(options: TreeOptions<T>): void {
  if (!options.hasChildren !== !options.loadChildren) {
    throw new TypeError('A tree that loads children needs both hasChildren and loadChildren.')
  }
}

/** The items of a tree, which of them are open, and where the cursor is. It has no DOM. */
export class TreeModel<T> {
  readonly options: TreeOptions<T>
  readonly items: ControlValue<readonly T[]>
  readonly loader: Loader<T>
  readonly nodes: Readable<Nodes<T>>
  readonly lines: Readable<Lines<T>>
  /** The line that is the stop for Tab, or -1. It stays with its item, or goes to what hides it. */
  readonly cursor: Readable<number>
  readonly #expanded: ControlValue<readonly TreeKey[]>
  readonly #open: Readable<ReadonlySet<TreeKey>>
  readonly #chosen = new Signal<{ node?: TreeNode<T>; line: number }>({ line: 0 })

  constructor(options: TreeOptions<T>) {
    checkOptions(options)
    this.options = options
    this.items = controlValue({ value: options.items }, undefined as never)
    this.loader = new Loader(options.loadKey, (list, key) => this.#checkReply(list, key))
    this.#expanded = controlValue(
      { value: options.expanded, onChange: options.onExpandedChange },
      [],
    )
    const roots = checkedItems('tree', () => this.items.current)
    this.#open = derived(() => keySet('expanded', this.#expanded.current))
    this.nodes = derived(() => this.#index(roots.current, this.loader.lists.get()))
    this.lines = derived(() => linesOf(this.nodes.current, this.#open.current))
    this.cursor = derived(() => this.#findCursor())
    void this.lines.current // Throws now, to the caller that made the mistake.
  }

  get count(): number {
    return this.lines.current.nodes.length
  }

  at(line: number): TreeNode<T> | undefined {
    return this.lines.current.nodes[line]
  }

  find(key: TreeKey | null | undefined): TreeNode<T> | undefined {
    return this.nodes.current.byKey.get(key as TreeKey)
  }

  /** The line of an item, or -1 if it does not show. */
  lineOf(key: TreeKey | null | undefined): number {
    return this.lines.current.lineByOrder[this.find(key)?.order ?? -1] ?? -1
  }

  /** The children of a node, or for `undefined` the top level. */
  childrenOf(parent: TreeNode<T> | undefined): readonly TreeNode<T>[] {
    return parent ? (parent.children ?? []) : this.nodes.current.roots
  }

  /** The children that the app has put in an item, as opposed to those that were loaded. */
  givenChildren(item: T): readonly T[] | undefined {
    const { itemChildren = 'children', itemFormat } = this.options
    const list =
      typeof itemChildren === 'function' ? itemChildren(item) : item[itemChildren as never]
    if (list === undefined || list === null) return undefined
    if (Array.isArray(list)) return list as T[]
    throw new TypeError(`The children of "${itemFormat(item)}" are no array, but ${typeof list}.`)
  }

  isDisabled(node: TreeNode<T>): boolean {
    return Boolean(this.options.itemDisabled?.(node.item))
  }

  /** Whether a node has children that have yet to come. */
  isUnloaded(node: TreeNode<T>): boolean {
    return !node.children && Boolean(this.options.hasChildren?.(node.item))
  }

  canOpen(node: TreeNode<T>): boolean {
    return Boolean(node.children?.length) || this.isUnloaded(node)
  }

  isOpen(node: TreeNode<T>): boolean {
    return this.canOpen(node) && this.#open.current.has(node.key)
  }

  /** How far an open node is with the children that it lacks. */
  loadState(node: TreeNode<T>): 'loading' | 'failed' | undefined {
    if (!this.isUnloaded(node) || !this.isOpen(node)) return undefined
    return this.loader.hasFailed(node.key) ? 'failed' : 'loading'
  }

  /** Gets a node's children, and resolves to whether they have come. */
  load({ key, item }: TreeNode<T>): Promise<boolean> {
    const { loadChildren } = this.options
    return untracked(() =>
      this.loader.load(key, (signal) => loadChildren?.(item, { signal }) ?? []),
    )
  }

  open(nodes: readonly TreeNode<T>[]): void {
    const closed = nodes.filter((node) => this.canOpen(node) && !this.isOpen(node))
    if (closed.length === 0) return
    batch(() => {
      for (const { key } of closed) if (this.loader.hasFailed(key)) this.loader.forgetFailure(key)
      this.#expanded.change([...this.#expanded.current, ...closed.map(({ key }) => key)])
    })
  }

  toggle(node: TreeNode<T>): void {
    if (!this.isOpen(node)) this.open([node])
    else this.#expanded.change(this.#expanded.current.filter((key) => key !== node.key))
  }

  moveCursor(line: number): void {
    this.#chosen.set({ node: this.at(line), line })
  }

  #findCursor(): number {
    const { node, line } = this.#chosen.get()
    // An item that has gone leaves the cursor to its neighbour, if its siblings are still there.
    let shown = this.find(node?.key)
    if (node && !shown) {
      let parent = node.parent
      while (parent && !this.find(parent.key)) parent = parent.parent
      const kept = this.find(parent?.key)
      const siblings = parent === node.parent ? this.childrenOf(kept) : []
      shown = siblings[node.index] ?? siblings.at(-1) ?? kept
    }
    while (shown && this.lineOf(shown.key) < 0) shown = shown.parent
    return shown ? this.lineOf(shown.key) : Math.min(line, this.count - 1)
  }

  #index(roots: readonly T[], loaded: ReadonlyMap<TreeKey, readonly T[]>): Nodes<T> {
    const childrenOf = (item: T, key: TreeKey): readonly T[] | undefined =>
      this.givenChildren(item) ?? loaded.get(key)
    return indexNodes(roots, this.options.itemKey, childrenOf)
  }

  /** A bad reply must fail its own item, and not the whole tree. */
  #checkReply(list: readonly T[], key: TreeKey): void {
    if (!Array.isArray(list)) {
      throw new TypeError(`loadChildren must give an array, but gave ${typeof list}.`)
    }
    this.#index(this.items.current, new Map(this.loader.lists.value).set(key, list))
  }
}
