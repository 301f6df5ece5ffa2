import type { Readable } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import { h } from '../../dom/h.js'
import { renderNotNull } from '../../dom/regions/render.js'
import type { Parts } from '../../styling/recipe.js'
import { icon, type IconNode } from '../content/icon/icon.js'

/** What a tab, a link of a navBar and the heading of a section all show. */
export interface ItemContent {
  /** Its text. */
  label: Child
  /** An icon before the label. */
  icon?: IconNode
  /** Something small after the label, such as a `badge` with a count. */
  badge?: Child
}

/** The icon, the label and the badge of an item, which follow it in place. */
export function itemContent(part: Parts<'icon' | 'label'>, item: Readable<ItemContent>): Child {
  return [
    renderNotNull(
      () => item.current.icon,
      (node) => icon(part('icon'), node),
    ),
    h.span(part('label'), () => item.current.label),
    // The space keeps the two apart in the item's name.
    () => item.current.badge !== undefined && [' ', item.current.badge],
  ]
}
