import { ArrowUpRight } from 'lucide'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import type { Look, VariantOf } from '../../../styling/recipe.js'
import { disableableAnchor } from '../../shared/anchor.js'
import { rootProps } from '../../shared/root-props.js'
import { icon } from '../icon/icon.js'
import { linkRecipe } from './link.recipe.js'

/** The props of `link`. Any others, such as `target`, go on its `a`. */
export interface LinkProps extends HtmlProps<HTMLAnchorElement> {
  /** Where it leads. A `javascript:` URL is refused. */
  href?: Attribute<string>
  /**
   * Keep `underlined` within running text, where colour alone would not mark a link.
   * @default 'underlined'
   */
  variant?: VariantOf<typeof linkRecipe>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
  /**
   * Opens in a new tab that cannot reach this one, and shows an arrow.
   * @default false
   */
  external?: boolean
  /**
   * Leads nowhere and takes no focus.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** A link to another place. For an action, use `button`. */
export function link(...args: ViewArgs<LinkProps>): HTMLAnchorElement {
  const [{ variant, color, external, disabled, ...props }, children] = checkedArgs('link', args)
  const part = linkRecipe({ variant, color })
  const newTab = external ? { target: '_blank', rel: 'noopener noreferrer' } : {}
  return h.a(
    rootProps(part('root'), disableableAnchor({ ...newTab, ...props }, disabled)),
    children,
    external && icon(part('icon'), ArrowUpRight),
  )
}
