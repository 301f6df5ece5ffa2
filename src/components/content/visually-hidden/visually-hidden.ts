import { aText } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import type { HtmlTag } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { boxElement } from '../../layout/box/box.js'
import { visuallyHiddenRecipe } from './visually-hidden.recipe.js'

/** The props of `visuallyHidden`. Any others go on its element. */
export interface VisuallyHiddenProps extends HtmlProps {
  /**
   * The element to make, such as `h2` for a heading that only screen readers need.
   * @default 'span'
   */
  as?: HtmlTag
  /**
   * Shows it while the focus is inside. Set this if it holds a link or a control.
   * @default false
   */
  focusable?: boolean
}

/** Content that screen readers read, and that is not seen. */
export function visuallyHidden(...args: ViewArgs<VisuallyHiddenProps>): HTMLElement {
  const [{ as = 'span', focusable, ...props }, children] = checkedArgs('visuallyHidden', args, {
    as: aText,
  })
  const root = visuallyHiddenRecipe()('root')
  return boxElement(root, { as, 'data-focusable': focusable, ...props }, undefined, children)
}
