import { effect } from '../../core/reactive/effect.js'
import type { Readable } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { HtmlProps } from '../../dom/props.js'
import type { RowPlace } from '../list/virtual-list.js'
import type { DragState } from './drag.js'
import type { TreeNode } from './nodes.js'
import type { TreeParts } from './parts.js'

/** A row that has an element. */
export interface Slot<T> extends RowPlace {
  readonly node: TreeNode<T>
}

/** One row of a tree, for its view to show. */
export interface TreeItem<T> {
  /** The role, states and `ref` of the row's element. `--tinct-tree-level` is its level, from 1. */
  readonly props: HtmlProps<HTMLDivElement>
  /** Its item, which a newer one with the same key replaces. */
  readonly item: Readable<T>
  /** Whether it is open, or `undefined` if it has nothing to open. */
  readonly expanded: () => boolean | undefined
  /** Whether it is selected or checked. */
  readonly selected: () => boolean | 'mixed'
  /** Set while it is open and its children have not come. */
  readonly loadState: () => 'loading' | 'failed' | undefined
  /** Asks for its children again. */
  readonly retry: () => void
}

interface Surroundings<T> {
  readonly parts: TreeParts<T>
  readonly drag: DragState
  readonly elements: Map<HTMLElement, () => TreeNode<T>>
  readonly load: (node: TreeNode<T>) => void
}

/** Gives a row its states. A row that is open loads its children, so none load out of view. */
export function treeItem<T>(
  slot: Readable<Slot<T>>,
  item: Readable<T>,
  { parts, drag, elements, load }: Surroundings<T>,
): TreeItem<T> {
  const { model, selection, list } = parts
  const node = (): TreeNode<T> => slot.current.node
  const { key } = node()
  const expanded = (): boolean | undefined =>
    model.canOpen(node()) ? model.isOpen(node()) : undefined
  const selected = (): boolean | 'mixed' => selection.stateOf(node())
  const loadState = (): 'loading' | 'failed' | undefined => model.loadState(node())

  function ref(element: HTMLElement): void {
    elements.set(element, node)
    list.track(element, () => slot.current.line)
    onCleanup(() => elements.delete(element))
  }

  const props: HtmlProps<HTMLDivElement> = {
    role: 'treeitem',
    tabIndex: () => (model.cursor.current === slot.current.line ? 0 : -1),
    'aria-level': () => node().level,
    'aria-posinset': () => node().index + 1,
    'aria-setsize': () => model.childrenOf(node().parent).length,
    'aria-expanded': expanded,
    'data-away': () => slot.current.away,
    style: { '--tinct-tree-level': () => node().level },
    ref,
  }
  if (selection.mode !== 'none') {
    props[selection.mode === 'checkbox' ? 'aria-checked' : 'aria-selected'] = selected
  }
  if (model.options.itemDisabled) {
    props['aria-disabled'] = () => model.isDisabled(node()) || undefined
  }
  if (model.options.loadChildren) {
    props['aria-busy'] = () => loadState() === 'loading' || undefined
    effect(() => {
      model.loader.round.get() // A new `loadKey` aborts the request that is under way.
      if (loadState() === 'loading') load(node())
    })
  }
  if (model.options.reorderable) {
    props['data-dragged'] = () => drag.keys.get()?.has(key)
    props['data-drop'] = () => drag.key.get() === key && drag.side.get()
  }
  return { props, item, expanded, selected, loadState, retry: () => load(node()) }
}
