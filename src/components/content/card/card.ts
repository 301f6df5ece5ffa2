import { aText } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { Attribute } from '../../../dom/props.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { boxElement, type BoxProps } from '../../layout/box/box.js'
import { heading, type HeadingProps } from '../heading/heading.js'
import { cardRecipe } from './card.recipe.js'

/** The props of `card`, beside those of a `box`. */
export interface CardProps extends Omit<BoxProps, 'title'> {
  /** The heading. */
  title?: Child
  /**
   * The heading's place in the page's outline.
   * @default 2
   */
  level?: HeadingProps['level']
  /** A line under the title. */
  description?: Child
  /** Controls beside the title. */
  actions?: Child
  /** A picture above everything, from edge to edge. */
  media?: Child
  /** A row at the bottom, under a line. */
  footer?: Child
  /** Makes the title a link that the whole card follows. Controls in the card still work. */
  href?: Attribute<string>
  /**
   * Lets the content reach the card's edges, as a table should.
   * @default false
   */
  flush?: Reactive<boolean | undefined>
  /**
   * How it is set off from the page: by a hairline, a shadow or a tint.
   * @default 'outline'
   */
  variant?: VariantOf<typeof cardRecipe>
  /**
   * How much padding it has.
   * @default 'normal'
   */
  size?: SizeOf<typeof cardRecipe>
}

/** A surface about one subject, with a title, actions and a footer if it is given them. */
export function card(...args: ViewArgs<CardProps>): HTMLElement {
  const [given, children] = checkedArgs('card', args, { as: aText })
  const { title, level, description, actions, media, footer, ...others } = given
  const { href, flush, variant, size, ...props } = others
  const isLinked = href !== undefined
  if (isLinked && !title) throw new TypeError('A card with an href needs a title to be the link.')
  const part = cardRecipe({ variant, size })

  const header = (): Child =>
    h.div(
      part('header'),
      h.div(
        part('titles'),
        title &&
          heading(
            { ...part('title'), level, size: 'small' },
            isLinked ? h.a({ ...part('titleLink'), href }, title) : title,
          ),
        description && h.div(part('description'), description),
      ),
      actions && h.div(part('actions'), actions),
    )

  return boxElement(part('root'), { 'data-linked': isLinked, ...props }, undefined, [
    media && h.div(part('media'), media),
    (title || description || actions) && header(),
    children.length > 0 && h.div({ ...part('body'), 'data-flush': flush }, children),
    footer && h.div(part('footer'), footer),
  ])
}
