import { aText } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { boxElement, type BoxProps } from '../box/box.js'
import { containerRecipe } from './container.recipe.js'

/** The props of `container`, beside those of a `box`. */
export interface ContainerProps extends BoxProps {
  /**
   * How wide it grows: `small` suits reading, and `large` a dashboard.
   * @default 'normal'
   */
  size?: SizeOf<typeof containerRecipe>
}

/** Centres a page's content, and keeps it from growing too wide or touching the edges. */
export function container(...args: ViewArgs<ContainerProps>): HTMLElement {
  const [{ size, ...props }, children] = checkedArgs('container', args, { as: aText })
  return boxElement(containerRecipe({ size })('root'), props, undefined, children)
}
