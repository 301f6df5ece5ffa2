import { uniqueId } from '../../../core/store/store-of.js'
import { checkedArgs, checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { CommonProps } from '../../../dom/props.js'
import { rootProps } from '../../shared/root-props.js'
import { menuRecipe } from './menu.recipe.js'

/** The props of `menuGroup`. The common ones go on the element around its items. */
export interface MenuGroupProps extends CommonProps<HTMLDivElement> {
  /** A heading above the items, which names the group for screen readers. */
  label?: Child
}

/** Items of a menu that belong together. */
export function menuGroup(...args: ViewArgs<MenuGroupProps>): HTMLDivElement {
  const [{ label, ...rest }, items] = checkedArgs('menuGroup', args)
  const part = menuRecipe()
  const labelId = label === undefined ? undefined : uniqueId('label')
  return h.div(
    { role: 'group', 'aria-labelledby': labelId, ...rootProps(part('group'), rest) },
    labelId && h.div({ ...part('groupLabel'), id: labelId, 'aria-hidden': true }, label),
    items,
  )
}

/** A line between the items of a menu. */
export function menuDivider(props: CommonProps<HTMLDivElement> = {}): HTMLDivElement {
  checkProps('menuDivider', props)
  return h.div({ role: 'separator', ...rootProps(menuRecipe()('divider'), props) })
}
