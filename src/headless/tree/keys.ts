import { read } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import { sidewaysOf } from '../direction.js'
import { indexAfterKey } from '../list/navigation.js'
import { typeahead } from '../list/typeahead.js'
import { matchesShortcut } from '../menu/shortcut.js'
import type { TreeNode } from './nodes.js'
import type { TreeStep } from './options.js'
import { rowAt, type TreeParts } from './parts.js'
import { moveByStep } from './steps.js'

/** What a key does, or nothing if it is not the tree's. */
type Action = (() => unknown) | undefined

/** The key with the arrows named by what they do: `In` opens, `Out` closes. */
function logicalKey(event: KeyboardEvent): string {
  const way = sidewaysOf(event)
  if (way === 0) return event.key
  return way > 0 ? 'In' : 'Out'
}

/** The moves that those keys make with Alt. */
const STEPS: Record<string, TreeStep> = { ArrowUp: 'up', ArrowDown: 'down', In: 'in', Out: 'out' }

function plainAction<T>(parts: TreeParts<T>, node: TreeNode<T>, key: string): Action {
  const { model, selection, focus } = parts
  const retry = model.loadState(node) === 'failed' ? () => model.load(node) : undefined
  const actions: Record<string, Action> = {
    In() {
      if (!model.isOpen(node)) model.open([node])
      else if (node.children) focus(model.cursor.current + 1)
      else return retry?.()
    },
    Out() {
      if (model.isOpen(node)) model.toggle(node)
      else if (node.parent) focus(model.lineOf(node.parent.key))
    },
    Enter() {
      if (retry) return retry()
      if (selection.mode !== 'checkbox') selection.choose(node)
      return parts.activate(node)
    },
    ' ': () => (selection.mode === 'none' ? model.toggle(node) : selection.toggle(node)),
  }
  return actions[key]
}

/** Gives a tree the keys of the WAI-ARIA pattern, and Alt with an arrow to move an item. */
export function listenToKeys<T>(element: HTMLElement, parts: TreeParts<T>): void {
  const { model, selection, focus } = parts
  const search = typeahead()

  function actionOf(event: KeyboardEvent, node: TreeNode<T>): Action {
    const key = logicalKey(event)
    const { shiftKey, altKey } = event
    const hasControl = event.ctrlKey || event.metaKey
    const list = { count: model.count, active: model.cursor.current }

    if (key === '*' && !hasControl) {
      return () => {
        model.open(model.childrenOf(node.parent))
        focus(model.cursor.current)
      }
    }
    const textOf = (line: number): string =>
      model.options.itemFormat((model.at(line) as TreeNode<T>).item)
    const found = search(event, { ...list, textOf })
    if (found !== undefined) return () => found >= 0 && focus(found)
    if (altKey) {
      const step = read(model.options.reorderable) ? STEPS[key] : undefined
      return step && (() => moveByStep(parts, node, step))
    }

    const line = indexAfterKey(key, { ...list, pageSize: parts.list.rowsInView() })
    if (line !== undefined) {
      return () => {
        focus(line)
        if (shiftKey && selection.takesMany) selection.extend(model.at(line) as TreeNode<T>, node)
      }
    }
    if (selection.takesMany) {
      if (key === ' ' && shiftKey) return () => selection.extend(node)
      if (matchesShortcut(event, 'Mod+A')) return () => selection.toggleAll()
    }
    return hasControl && key !== ' ' ? undefined : plainAction(parts, node, key)
  }

  listen(element, 'keydown', (event) => {
    const node = event.defaultPrevented ? undefined : rowAt(parts, event)?.node
    const action = node && actionOf(event, node)
    if (action) event.preventDefault()
    return action?.()
  })
}
