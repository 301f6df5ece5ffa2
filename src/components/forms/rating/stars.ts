import { Star } from 'lucide'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'

/** What a rating and its display have in common. */
export interface StarProps {
  /**
   * How many stars there are.
   * @default 5
   */
  max?: Reactive<number | undefined>
  /** A closed shape to draw in place of the star, such as lucide's `Heart`. */
  icon?: Reactive<IconNode>
  /** What screen readers say for a value. Default: "3 out of 5 stars", in the user's language. */
  valueFormat?: (value: number, max: number) => string
}

/** The stars of a rating. */
export interface Stars {
  /** From 1 to `max`. */
  readonly numbers: () => number[]
  readonly nameOf: (value: number) => string
  /** Draws one star, as full as `value` makes it. */
  readonly view: (number: number, value: () => number) => Child
}

/** An icon leaves the first and last of its 24 units blank, and a fraction must not count them. */
function widthOf(fraction: number): string {
  if (!(fraction > 0)) return '0%'
  return fraction >= 1 ? '100%' : `${((1 + 22 * fraction) / 24) * 100}%`
}

/** Counts, names and draws stars. */
export function starsOf(props: StarProps, part: Parts<'star' | 'shape' | 'fill'>): Stars {
  const ratingValue = kitText('ratingValue', en.ratingValue)
  const shape = (): Child => icon(part('shape'), props.icon ?? Star)

  function max(): number {
    const count = read(props.max) ?? 5
    if (Number.isInteger(count) && count > 0) return count
    throw new RangeError(`A rating's max must be a whole number above 0, but is ${count}.`)
  }

  return {
    numbers: () => Array.from({ length: max() }, (_, index) => index + 1),
    nameOf: (value) => (props.valueFormat ?? ratingValue())(Math.round(value * 100) / 100, max()),
    view: (number, value) =>
      h.span(
        part('star'),
        shape(),
        h.span({ ...part('fill'), style: { width: () => widthOf(value() - number + 1) } }, shape()),
      ),
  }
}
