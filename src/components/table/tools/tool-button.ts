import { h } from '../../../dom/h.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { dataTableRecipe } from '../data-table/data-table.recipe.js'

/** A small button in a column's header. */
export function toolButton(
  label: () => string,
  node: IconNode,
  isActive?: () => boolean,
): HTMLElement {
  const props = { type: 'button', 'aria-label': label, 'data-active': isActive } as const
  return h.button({ ...dataTableRecipe()('toolButton'), ...props }, icon(node))
}
