import { check, checkObject, type Kind, needsDom } from '../../core/check.js'
import { aList, reactive } from '../../core/kinds.js'
import { Effect, isQueued } from '../../core/reactive/graph.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { KeyedRows, type Row, type RowStore } from '../../core/store/keyed-rows.js'
import { type Child, nodesOf } from '../children.js'
import { aView } from '../kinds.js'
import { moveNode } from '../move.js'
import { arrange, type Arranger } from './arrange.js'
import { Block, type RegionOptions } from './block.js'

/** How `renderEach` tells its rows apart, and what it shows without any. */
export interface EachOptions<T> extends RegionOptions {
  /** Tells the elements apart. An element keeps its row as long as it keeps its key. */
  key: (element: T) => unknown
  /** Shown while the list is empty. */
  empty?: () => Child
}

type ShownRow<T> = RowStore<T, Block>

/** Shows a block for each row of a keyed list. */
class ListRegion<T> extends Effect implements Arranger<ShownRow<T>> {
  readonly begin = new Comment()
  readonly end = new Comment()
  private readonly list: KeyedRows<T, Block>
  private readonly options: EachOptions<T>
  private readonly view: (row: Row<T>) => Child
  private emptyBlock: Block | undefined
  private started = false

  constructor(
    source: Reactive<readonly T[]>,
    options: EachOptions<T>,
    view: (row: Row<T>) => Child,
  ) {
    // It may refuse the source, and must do so before the region has joined its scope.
    const list = new KeyedRows<T, Block>(source, options.key, () => isQueued(this))
    super()
    this.list = list
    this.options = options
    this.view = view
  }

  oldIndexOf(row: ShownRow<T>): number {
    return row.view ? row.previousPosition() : -1
  }

  put(row: ShownRow<T>, next: ShownRow<T> | undefined): void {
    const nextNode = next?.view?.first ?? this.end
    if (!row.view) row.view = this.show(() => this.view(row), nextNode)
    else for (const node of nodesOf(row.view)) moveNode(this.parentNode(), node, nextNode)
  }

  override dispose(): void {
    super.dispose()
    for (const row of this.list.rows) row.view?.dispose()
    this.emptyBlock?.dispose()
  }

  protected work(): void {
    const elements = read(this.list.source)
    check('renderEach', 'list', elements, aList)
    untracked(() => this.reconcile(elements))
  }

  private reconcile(elements: readonly T[]): void {
    const { list, options } = this
    const before = list.rows
    const removed = list.update(elements)

    if (removed.length > 0 && removed.length === before.length) this.removeAll(removed)
    else for (const row of removed) row.view?.remove(options.transition)

    if (elements.length > 0) {
      this.emptyBlock?.remove(options.transition)
      this.emptyBlock = undefined
    } else if (options.empty) {
      this.emptyBlock ??= this.show(options.empty, this.end)
    }
    arrange(before, list.rows, this)
    this.started = true
  }

  private show(view: () => Child, next: ChildNode): Block {
    const { transition } = this.options
    const block = new Block(this, view, next)
    if (this.disposed) block.dispose()
    else if (transition && this.started) block.enter(transition)
    return block
  }

  /** A parent that holds nothing else is emptied at once, far faster than row by row. */
  private removeAll(rows: readonly ShownRow<T>[]): void {
    const { begin, end, options } = this
    if (options.transition || begin.previousSibling || end.nextSibling) {
      for (const row of rows) row.view?.remove(options.transition)
      return
    }
    for (const row of rows) row.view?.dispose()
    const parent = this.parentNode()
    parent.textContent = ''
    parent.append(begin, end)
  }

  private parentNode(): ParentNode {
    return this.end.parentNode as ParentNode
  }
}

const aKey: Kind = {
  name: 'a function such as (item) => item.id',
  fits: (value) => typeof value === 'function',
}

/**
 * Shows a view for each element of a list, with no wrapper. A view runs once and gets its element's
 * store, which can be written if the list is a store. A new order takes the fewest moves.
 */
export function renderEach<T>(
  source: Reactive<readonly T[]>,
  options: EachOptions<T>,
  view: (row: Row<T>) => Child,
): DocumentFragment {
  needsDom('renderEach')
  check('renderEach', 'list', source, reactive(aList))
  checkObject('renderEach', 'options', options, { key: aKey }, { empty: aView })
  check('renderEach', 'view', view, aView)
  const region = new ListRegion(source, options, view)
  const fragment = new DocumentFragment()
  fragment.append(region.begin, region.end)
  region.start()
  return fragment
}
