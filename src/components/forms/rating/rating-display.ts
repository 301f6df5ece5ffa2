import { aNumber, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { ratingDisplayRecipe } from './rating.recipe.js'
import { type StarProps, starsOf } from './stars.js'

/** The props of a rating that is only shown. */
export interface RatingDisplayProps extends HtmlProps<HTMLSpanElement>, StarProps {
  /** The number of stars, with any fraction. */
  value: Reactive<number>
  /**
   * Stars of 16, 20 or 28 pixels.
   * @default 'normal'
   */
  size?: SizeOf<typeof ratingDisplayRecipe>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

/** Shows a rating, such as an average, as one named image that takes no focus. */
export function ratingDisplay(props: RatingDisplayProps): HTMLSpanElement {
  checkProps('ratingDisplay', props, { value: reactive(aNumber) })
  const { value, max, icon, valueFormat, size, color, ...rest } = props
  const part = ratingDisplayRecipe({ size, color })
  const stars = starsOf({ max, icon, valueFormat }, part)
  const shown = (): number => read(value)
  return h.span(
    { role: 'img', 'aria-label': () => stars.nameOf(shown()), ...rootProps(part('root'), rest) },
    renderEach(stars.numbers, { key: (number) => number }, (row) => stars.view(row.current, shown)),
  )
}
