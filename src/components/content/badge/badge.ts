import type { Reactive } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { icon, type IconNode } from '../icon/icon.js'
import { badgeRecipe } from './badge.recipe.js'

/** The props of `badge`. Any others go on its `span`. */
export interface BadgeProps extends HtmlProps<HTMLSpanElement> {
  /**
   * How much it stands out.
   * @default 'subtle'
   */
  variant?: VariantOf<typeof badgeRecipe>
  /**
   * 18, 22 or 28 pixels high.
   * @default 'normal'
   */
  size?: SizeOf<typeof badgeRecipe>
  /**
   * The colour scheme.
   * @default 'neutral'
   */
  color?: Look['color']
  /** An icon before the text. */
  icon?: Reactive<IconNode>
  /**
   * A dot before the text, as suits a status.
   * @default false
   */
  dot?: Reactive<boolean | undefined>
}

/** A short status or a count. For something that the user can remove, use `tag`. */
export function badge(...args: ViewArgs<BadgeProps>): HTMLSpanElement {
  const [{ variant, size, color, icon: picture, dot, ...props }, children] = checkedArgs(
    'badge',
    args,
  )
  const part = badgeRecipe({ variant, size, color })
  return h.span(
    rootProps(part('root'), props),
    dot && renderIf(dot, () => h.span(part('dot'))),
    picture && icon(part('icon'), picture),
    h.span(part('text'), children),
  )
}
