import { aText } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { type ElementFactory, h, type HtmlTag } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { StyleInput } from '../../../styling/compose.js'
import type { PartProps } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { boxRecipe } from './box.recipe.js'

/** The props of `box`, which the other layout components take too. */
export interface BoxProps extends HtmlProps {
  /**
   * The element to make, such as `section`, `nav` or `ul`.
   * @default 'div'
   */
  as?: HtmlTag
}

/** Makes the element of a component that takes `as`. */
export function boxElement(
  part: PartProps,
  { as = 'div', ...props }: BoxProps,
  style: StyleInput,
  children: Child[],
): HTMLElement {
  const make = h[as] as ElementFactory<HTMLElement, HtmlProps>
  return make(rootProps(part, props, style), children)
}

/** A plain block to style with `css`. */
export function box(...args: ViewArgs<BoxProps>): HTMLElement {
  const [props, children] = checkedArgs('box', args, { as: aText })
  return boxElement(boxRecipe()('root'), props, undefined, children)
}
