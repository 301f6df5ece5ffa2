import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { TreeModel } from './model.js'
import type { Plan } from './moves.js'
import type { TreeNode } from './nodes.js'

interface Announcements<T> {
  /** Tells where items have gone, or that they could not. */
  moved(plan: Plan<T> | undefined): void
  /** Tells of a request for children that fails or brings none. */
  outcome(node: TreeNode<T>, request: Promise<boolean>): void
}

/** What a tree tells screen readers that its rows do not. */
export function treeAnnouncements<T>(
  model: TreeModel<T>,
  say: (text: string) => void,
): Announcements<T> {
  const { itemFormat } = model.options
  const cannotMove = kitText('cannotMove', en.cannotMove)
  const rowMoved = kitText('rowMoved', en.rowMoved)
  const movedInto = kitText('movedInto', en.movedInto)
  const movedToTop = kitText('movedToTop', en.movedToTop)
  const itemIsEmpty = kitText('itemIsEmpty', en.itemIsEmpty)
  const childrenFailed = kitText('childrenFailed', en.childrenFailed)
  const retryHint = kitText('retrySearchHint', en.retrySearchHint)
  const followed = new WeakSet<Promise<boolean>>()

  return {
    moved(plan) {
      if (!plan) return say(cannotMove())
      const { nodes, parent, move, count } = plan
      const position = move.index + 1
      if (nodes.every((node) => node.parent === parent)) say(rowMoved()(position, count))
      else if (parent) say(movedInto()(itemFormat(parent.item), position, count))
      else say(movedToTop()(position, count))
    },
    outcome({ key, item }, request) {
      if (followed.has(request)) return
      followed.add(request)
      void request.then(() => {
        if (model.loader.hasFailed(key)) say(`${childrenFailed()} ${retryHint()}`)
        else if (model.find(key)?.children?.length === 0) say(itemIsEmpty()(itemFormat(item)))
      })
    },
  }
}
