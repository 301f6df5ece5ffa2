import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { textColor } from '../../shared/text-color.js'
import { headingRecipe } from './heading.recipe.js'

/** The props of `heading`. Any others go on its element, `h1` to `h6`. */
export interface HeadingProps extends HtmlProps<HTMLHeadingElement> {
  /**
   * The place in the page's outline, from `h1` to `h6`.
   * @default 2
   */
  level?: 1 | 2 | 3 | 4 | 5 | 6
  /** How large it looks. By default that follows the level. */
  size?: SizeOf<typeof headingRecipe>
  /** A colour scheme. By default it has the colour of the text around it. */
  color?: Look['color']
}

const SIZE_OF_LEVEL = ['huge', 'larger', 'large', 'normal', 'small', 'smaller'] as const

/** The title of a page or a section. */
export function heading(...args: ViewArgs<HeadingProps>): HTMLHeadingElement {
  const [{ level = 2, size, color, ...props }, children] = checkedArgs('heading', args)
  const usualSize = SIZE_OF_LEVEL[level - 1]
  if (!usualSize) throw new RangeError(`A heading's level is 1 to 6, not ${level}.`)
  const part = headingRecipe({ size: size ?? usualSize, color })
  return h[`h${level}`](rootProps(part('root'), props, textColor(color)), children)
}
