import { derived, type Readable } from '../../core/reactive/readable.js'
import { type ControlValue, controlValue } from '../field/value.js'
import { checkStates, ticked } from './checks.js'
import { keySet, type TreeModel } from './model.js'
import type { TreeNode } from './nodes.js'
import type { TreeKey } from './options.js'

type Value = TreeKey | readonly TreeKey[] | null

/** Which items of a tree are selected or checked. */
export class TreeSelection<T> {
  readonly mode: 'none' | 'single' | 'multi' | 'checkbox'
  readonly keys: Readable<ReadonlySet<TreeKey>>
  readonly #model: TreeModel<T>
  readonly #value: ControlValue<Value>
  readonly #checks: Readable<readonly (boolean | 'mixed')[]>
  /** Where a range starts, what was selected before it, and what after. */
  #anchor: { key: TreeKey; before: ReadonlySet<TreeKey>; after: ReadonlySet<TreeKey> } | undefined
  #rangeEnd: TreeKey | undefined

  constructor(model: TreeModel<T>) {
    const { selection } = model.options
    if (selection && !/^(single|multi|checkbox)$/.test(selection.mode)) {
      throw new TypeError(
        `A tree's selection mode is single, multi or checkbox, not "${selection.mode}".`,
      )
    }
    this.mode = selection?.mode ?? 'none'
    this.#model = model
    const isSingle = this.mode === 'single'
    this.#value = controlValue((selection ?? {}) as object, isSingle ? null : ([] as Value))
    this.keys = derived(() => {
      const value = this.#value.current
      if (!isSingle) return keySet('selection', value as TreeKey[])
      return new Set(value === null ? [] : [value as TreeKey])
    })
    this.#checks = derived(() => checkStates(model.nodes.current, this.keys.current))
    void this.keys.current // Throws now, to the caller that made the mistake.
  }

  get takesMany(): boolean {
    return this.mode === 'multi' || this.mode === 'checkbox'
  }

  stateOf(node: TreeNode<T>): boolean | 'mixed' {
    if (this.mode === 'checkbox') return this.#checks.current[node.order] ?? false
    return this.keys.current.has(node.key)
  }

  /** Selects an item and no other. A checkbox has no such thing, and is toggled. */
  choose(node: TreeNode<T>): void {
    if (this.mode === 'checkbox') return this.toggle(node)
    if (this.mode === 'none' || this.#model.isDisabled(node)) return
    this.#change(new Set([node.key]))
    this.#anchorAt(node)
  }

  /** Adds an item to a selection of many, or takes it out. */
  toggle(node: TreeNode<T>): void {
    if (!this.takesMany) return this.choose(node)
    if (this.#model.isDisabled(node)) return
    this.#flip([node])
    this.#anchorAt(node)
  }

  /** Selects from the item last chosen to `to`. With `from`, a new range starts there. */
  extend(to: TreeNode<T>, from?: TreeNode<T>): void {
    const model = this.#model
    const last = this.#anchor
    const holds = last?.after === this.keys.current && model.lineOf(last.key) >= 0
    const goesOn = holds && (!from || from.key === this.#rangeEnd)
    const { key, before } = goesOn ? last : { key: (from ?? to).key, before: this.keys.current }

    const ends = [model.lineOf(key), model.lineOf(to.key)]
    const range = model.lines.current.nodes.slice(Math.min(...ends), Math.max(...ends) + 1)
    // An open parent follows its children, of which the range may hold only some.
    const reached = this.mode === 'checkbox' ? range.filter((node) => !model.isOpen(node)) : range
    this.#change(this.#with(before, reached, true))
    this.#anchor = { key, before, after: this.keys.current }
    this.#rangeEnd = to.key
  }

  /** Selects all items that show, or checks all. If they are already, it does the opposite. */
  toggleAll(): void {
    const { nodes, lines } = this.#model
    this.#flip(this.mode === 'checkbox' ? nodes.current.roots : lines.current.nodes)
  }

  #anchorAt({ key }: TreeNode<T>): void {
    this.#anchor = { key, before: this.keys.current, after: this.keys.current }
    this.#rangeEnd = key
  }

  #flip(nodes: readonly TreeNode<T>[]): void {
    const now = this.keys.current
    const added = this.#with(now, nodes, true)
    const isFull = added.size === this.#with(now, [], true).size
    this.#change(isFull ? this.#with(now, nodes, false) : added)
  }

  #with(keys: ReadonlySet<TreeKey>, nodes: readonly TreeNode<T>[], on: boolean): Set<TreeKey> {
    const model = this.#model
    if (this.mode === 'checkbox') return ticked(model, keys, nodes, on)
    const next = new Set(keys)
    for (const node of nodes) {
      if (!model.isDisabled(node)) next[on ? 'add' : 'delete'](node.key)
    }
    return next
  }

  #change(keys: ReadonlySet<TreeKey>): void {
    const now = this.keys.current
    const list = [...keys]
    if (keys.size === now.size && list.every((key) => now.has(key))) return
    this.#value.change(this.mode === 'single' ? (list[0] ?? null) : list)
  }
}
