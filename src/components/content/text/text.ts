import { aText } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import type { HtmlTag } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { boxElement } from '../../layout/box/box.js'
import { textColor } from '../../shared/text-color.js'
import { textRecipe } from './text.recipe.js'

/** The props of `text`. Any others go on its element. */
export interface TextProps extends HtmlProps {
  /**
   * The element to make, such as `span` for a part of a line.
   * @default 'p'
   */
  as?: HtmlTag
  /** By default it has the size of the text around it. */
  size?: SizeOf<typeof textRecipe>
  /**
   * `muted` is for what matters less, and `strong` for what matters more.
   * @default 'plain'
   */
  variant?: VariantOf<typeof textRecipe>
  /** A colour scheme. By default it has the colour of the text around it. */
  color?: Look['color']
  /** Cuts the text off with an ellipsis after this many lines. */
  lines?: Reactive<number | undefined>
}

function clampTo(lines: number | undefined): Style | undefined {
  if (!lines) return undefined
  return {
    display: '-webkit-box',
    WebkitBoxOrient: 'vertical',
    WebkitLineClamp: lines,
    overflow: 'hidden',
  }
}

/** A paragraph, or any other run of text. */
export function text(...args: ViewArgs<TextProps>): HTMLElement {
  const [{ as = 'p', size, variant, color, lines, ...props }, children] = checkedArgs(
    'text',
    args,
    { as: aText },
  )
  const part = textRecipe({ size, variant, color })
  const style = [textColor(color), () => clampTo(read(lines))]
  return boxElement(part('root'), { as, ...props }, style, children)
}
