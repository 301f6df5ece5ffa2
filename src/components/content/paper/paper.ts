import { aText } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { boxElement, type BoxProps } from '../../layout/box/box.js'
import { paperRecipe } from './paper.recipe.js'

/** The props of `paper`, beside those of a `box`. */
export interface PaperProps extends BoxProps {
  /**
   * How it is set off from the page: by a hairline, a shadow or a tint.
   * @default 'outline'
   */
  variant?: VariantOf<typeof paperRecipe>
  /**
   * How much padding it has.
   * @default 'normal'
   */
  size?: SizeOf<typeof paperRecipe>
}

/** A padded surface with no structure of its own. For a title and a footer, use `card`. */
export function paper(...args: ViewArgs<PaperProps>): HTMLElement {
  const [{ variant, size, ...props }, children] = checkedArgs('paper', args, { as: aText })
  return boxElement(paperRecipe({ variant, size })('root'), props, undefined, children)
}
