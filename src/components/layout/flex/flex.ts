import { aText } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import type { PartProps } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { boxElement, type BoxProps } from '../box/box.js'
import { flexRecipe } from './flex.recipe.js'

/** Each of these props can be responsive or live, as in a style. */
export interface FlexProps extends BoxProps {
  /** The main axis: `row` for a flex, and `column` for a stack, unless given. */
  direction?: Style['flexDirection']
  /** Places the children across the main axis. Default: they stretch. */
  align?: Style['alignItems']
  /** Places the children along the main axis. Default: at its start. */
  justify?: Style['justifyContent']
  /**
   * Whether children that do not fit go on a new line.
   * @default 'nowrap'
   */
  wrap?: Style['flexWrap']
  /**
   * The space between the children: a token of `gaps`, or a length.
   * Default: none for a flex, and `normal` for a stack.
   */
  gap?: Style['gap']
}

/** Makes the element of `flex` and of `stack`. */
export function flexElement(part: PartProps, args: ViewArgs<FlexProps>): HTMLElement {
  const [{ direction, align, justify, wrap, gap, ...props }, children] = checkedArgs(
    part['data-part'],
    args,
    { as: aText },
  )
  const style: Style = {
    flexDirection: direction,
    alignItems: align,
    justifyContent: justify,
    flexWrap: wrap,
    gap,
  }
  return boxElement(part, props, style, children)
}

/** Lays its children out in a row, or as its props say. */
export function flex(...args: ViewArgs<FlexProps>): HTMLElement {
  return flexElement(flexRecipe()('root'), args)
}
