import { checkObject } from '../../core/check.js'
import { aFunction, aList, anObject, reactive } from '../../core/kinds.js'
import { derived, read, type Readable, watch } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { checkProps } from '../../dom/check-props.js'
import type { Child } from '../../dom/children.js'
import { listen } from '../../dom/events.js'
import { h } from '../../dom/h.js'
import { aView } from '../../dom/kinds.js'
import { onMount } from '../../dom/mount.js'
import type { HtmlProps } from '../../dom/props.js'
import { renderEach } from '../../dom/regions/render-each.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { holdsFocus } from '../ancestry.js'
import { announcer } from '../announcer.js'
import { onFocusLost } from '../focus-lost.js'
import { distanceIntoView } from '../into-view.js'
import { VirtualList } from '../list/virtual-list.js'
import { treeAnnouncements } from './announcements.js'
import { listenToClicks } from './clicks.js'
import { DragState, listenToDrags } from './drag.js'
import { type Slot, treeItem, type TreeItem } from './item.js'
import { listenToKeys } from './keys.js'
import { TreeModel } from './model.js'
import { applyMove } from './moves.js'
import type { TreeNode } from './nodes.js'
import type { TreeKey, TreeOptions, TreeStep } from './options.js'
import type { TreeParts } from './parts.js'
import { TreeSelection } from './selection.js'
import { canStep, moveByStep } from './steps.js'

/** The looks of a tree's elements. */
export interface TreeViews<T> {
  /** The props of the element that has the role and scrolls. They must name it. */
  tree: HtmlProps<HTMLDivElement>
  /** The props of the element in it that holds the rows. Its block padding is the tree's to set. */
  body?: HtmlProps<HTMLDivElement>
  /** The props of an unseen element that is as high as a row, if a theme can change that. */
  gauge?: HtmlProps<HTMLDivElement>
  /** Makes the element of a row. A click on a `data-tree-toggle` in it opens and closes it. */
  row: (item: TreeItem<T>) => Child
}

/** A tree without looks. */
export interface Tree<T = unknown> {
  /** It is hidden while there are no items. */
  readonly element: HTMLDivElement
  /** The unseen live region. Put it beside the element, in a positioned one. */
  readonly region: HTMLElement
  /** Whether there are no items, for showing something in the tree's place. */
  readonly isEmpty: () => boolean
  /** The item that has the focus or had it last, and at first the first one. */
  readonly active: () => T | undefined
  /** Whether the tree is `reorderable` and the active item can take a step. */
  readonly canMove: (step: TreeStep) => boolean
  /** Moves the active item as Alt and an arrow do. Give it buttons, for those who cannot drag. */
  readonly move: (step: TreeStep) => unknown
}

/** The rows in view, and the cursor's wherever it is. */
function slotsOf<T>(model: TreeModel<T>, list: VirtualList): Readable<Slot<T>[]> {
  return derived(() =>
    list
      .places([model.cursor.current])
      .map((place) => ({ ...place, node: model.at(place.line) as TreeNode<T> })),
  )
}

function create<T>(options: TreeOptions<T>, views: TreeViews<T>): Tree<T> {
  const model = new TreeModel(options)
  const selection = new TreeSelection(model)
  const list = new VirtualList(derived(() => model.count))
  const drag = new DragState()
  const elements = new Map<HTMLElement, () => TreeNode<T>>()
  const { region, say } = announcer()
  const announce = treeAnnouncements(model, say)
  const moveHint = kitText('moveHint', en.moveHint)

  function cursorRow(): HTMLElement | undefined {
    const key = model.at(model.cursor.current)?.key
    return [...elements].find(([, node]) => node().key === key)?.[0]
  }

  const focusCursor = (): void => cursorRow()?.focus({ preventScroll: true })

  function approach(line: number): HTMLElement | undefined {
    model.moveCursor(line)
    list.approach(line)
    return cursorRow()
  }

  const parts: TreeParts<T> = {
    model,
    selection,
    list,
    elements,
    focus(line) {
      const row = approach(line)
      row?.focus({ preventScroll: true })
      row?.scrollIntoView({ block: 'nearest', behavior: 'instant' })
    },
    activate(node) {
      if (!options.onActivate) return model.toggle(node)
      return model.isDisabled(node) ? undefined : options.onActivate(node.item)
    },
    move(plan) {
      const saved = plan && applyMove(model, plan)
      announce.moved(plan)
      if (plan) parts.focus(model.cursor.current)
      return saved
    },
  }

  const surroundings = {
    parts,
    drag,
    elements,
    load: (node: TreeNode<T>) => announce.outcome(node, model.load(node)),
  }
  const rows = renderEach(slotsOf(model, list), { key: ({ node }) => node.key }, (slot) => {
    const item = derived(() => slot.current.node.item)
    return views.row(treeItem(slot, item, surroundings))
  })
  const body = h.div({ ...views.body, role: 'none' }, rows)
  const gauge = h.div({ ...views.gauge, 'aria-hidden': true })
  const isEmpty = (): boolean => model.count === 0
  const element = h.div(
    {
      role: 'tree',
      // Or Firefox would make the scrolling box a stop for Tab.
      tabIndex: -1,
      hidden: isEmpty,
      'aria-multiselectable': selection.takesMany || undefined,
      'aria-description': () => (read(options.reorderable) ? moveHint() : undefined),
      'data-dragging': () => drag.keys.get() !== undefined,
      ...views.tree,
      style: { ...views.tree.style, '--tinct-tree-drop-level': () => drag.level.get() },
    },
    body,
    gauge,
  )

  list.attach({ scroller: element, body, gauge })
  listenToKeys(element, parts)
  listenToClicks(element, parts)
  // A tree that never reorders leaves long presses and the scrolling by touch to the browser.
  if (options.reorderable) listenToDrags(element, parts, drag)
  onFocusLost(element, focusCursor)
  listen(element, 'focusin', (event) => {
    const found = [...elements].find(([one]) => one.contains(event.target as Node))
    if (!found) return focusCursor()
    const [row, nodeOf] = found
    const line = model.lineOf(nodeOf().key)
    if (row.hasAttribute('data-away') && row.matches(':focus-visible')) parts.focus(line)
    else model.moveCursor(line)
  })

  /** Brings a selected item into the tree's view, and leaves the page and the focus alone. */
  function showSelected(key: TreeKey | undefined): void {
    if (key === undefined || holdsFocus(element)) return
    model.moveCursor(model.lineOf(key))
    if (selection.mode !== 'single') return
    onMount(() => {
      const row = approach(model.cursor.current)?.getBoundingClientRect()
      const { top, bottom } = element.getBoundingClientRect()
      if (row) element.scrollTop += distanceIntoView([row.top, row.bottom], [top, bottom])
    })
  }
  const firstSelected = (): TreeKey | undefined =>
    model.lines.current.nodes.find(({ key }) => selection.keys.current.has(key))?.key
  if (selection.mode === 'single' || selection.mode === 'multi') watch(firstSelected, showSelected)

  const cursorNode = (): TreeNode<T> | undefined => model.at(model.cursor.current)
  const movable = (): TreeNode<T> | undefined =>
    read(options.reorderable) ? cursorNode() : undefined

  return {
    element,
    region,
    isEmpty,
    active: () => cursorNode()?.item,
    canMove(step) {
      const node = movable()
      return node !== undefined && canStep(model, node, step)
    },
    move(step) {
      const node = movable()
      return node && moveByStep(parts, node, step)
    },
  }
}

/** Makes a tree of the WAI-ARIA pattern from your own looks. Only the rows in view exist. */
export function tree<T, Key extends TreeKey>(
  options: TreeOptions<T, Key>,
  views: TreeViews<T>,
): Tree<T> {
  checkProps(
    'tree',
    options,
    { items: reactive(aList), itemKey: aFunction, itemFormat: aFunction },
    { hasChildren: aFunction, loadChildren: aFunction, canMove: aFunction },
  )
  checkObject('tree', 'views', views, { tree: anObject, row: aView })
  // Made inside a reactive child, the tree must not become a reason to make it anew.
  return untracked(() => create(options as unknown as TreeOptions<T>, views))
}
