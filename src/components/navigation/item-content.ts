import type { Readable } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import { h } from '../../dom/h.js'
import { renderNotNull } from '../../dom/regions/render.js'
import type { Parts } from '../../styling/recipe.js'
import type { Style } from '../../theme/style.js'
import { icon, type IconNode } from '../content/icon/icon.js'
import { fairShare, oneLine } from '../shared/bare-control.js'

/** What a tab, a link of a navBar and the heading of a section all show. */
export interface ItemContent {
  /** Its text. */
  label: Child
  /** An icon before the label. */
  icon?: IconNode
  /** Something small after the label, such as a `badge` with a count. */
  badge?: Child
}

/** A label and a badge share the room, and the badge lies at the end of any that is left. */
export const labelAtStart: readonly Style[] = [fairShare, { marginInlineEnd: 'auto' }]

/** What holds the badge. */
export const badgeSlot: readonly Style[] = [
  oneLine,
  fairShare,
  { '&:where(:has(> *))': { display: 'flex', alignItems: 'center', overflow: 'visible' } },
]

/** The icon, the label and the badge of an item, which follow it in place. */
export function itemContent(
  part: Parts<'icon' | 'label' | 'badgeSlot'>,
  item: Readable<ItemContent>,
): Child {
  return [
    renderNotNull(
      () => item.current.icon,
      (node) => icon(part('icon'), node),
    ),
    h.span(part('label'), () => item.current.label),
    // The space keeps the two apart in the item's name.
    () => item.current.badge !== undefined && [' ', h.span(part('badgeSlot'), item.current.badge)],
  ]
}
