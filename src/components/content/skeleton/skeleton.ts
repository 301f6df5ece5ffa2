import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { VariantOf } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { rootProps } from '../../shared/root-props.js'
import { skeletonRecipe } from './skeleton.recipe.js'

/** The props of `skeleton`. Any others go on its `span`. */
export interface SkeletonProps extends HtmlProps<HTMLSpanElement> {
  /**
   * The shape of what it stands in for.
   * @default 'text'
   */
  variant?: VariantOf<typeof skeletonRecipe>
  /**
   * How many lines of text it stands in for.
   * @default 1
   */
  lines?: Reactive<number | undefined>
  /** A token of `sizes` or a length. By default it fills its row, and a circle has 40 pixels. */
  width?: Style['width']
  /** The height of a block. By default that is a control's. */
  height?: Style['height']
}

/**
 * Holds the place of content that is loading. Screen readers pass over it, so set `aria-busy` on
 * the region that waits.
 */
export function skeleton(given: SkeletonProps = {}): HTMLSpanElement {
  checkProps('skeleton', given)
  const { variant, lines, width, height, ...props } = given
  const part = skeletonRecipe({ variant })

  function rows(): Child {
    const length = read(lines) ?? 1
    if (!Number.isInteger(length) || length < 1) {
      throw new RangeError(`A skeleton's lines is a whole number from 1 up, not ${length}.`)
    }
    const isText = (read(variant) ?? 'text') === 'text'
    return isText && Array.from({ length }, () => h.span(part('line')))
  }

  return h.span({ 'aria-hidden': true, ...rootProps(part('root'), props, { width, height }) }, rows)
}
