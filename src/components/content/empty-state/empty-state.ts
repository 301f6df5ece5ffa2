import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { heading, type HeadingProps } from '../heading/heading.js'
import { icon, type IconNode } from '../icon/icon.js'
import { emptyStateRecipe } from './empty-state.recipe.js'

/** The props of `emptyState`. Any others go on its `div`. */
export interface EmptyStateProps extends Omit<HtmlProps<HTMLDivElement>, 'title'> {
  /** Says what is not there. */
  title: Child
  /**
   * The title's place in the page's outline.
   * @default 2
   */
  level?: HeadingProps['level']
  /** Says why, or what to do about it. */
  description?: Child
  /** An icon above the title. */
  icon?: Reactive<IconNode>
  /**
   * `outline` draws a dashed edge around the empty place.
   * @default 'plain'
   */
  variant?: VariantOf<typeof emptyStateRecipe>
  /**
   * For a panel, a section or a whole page.
   * @default 'normal'
   */
  size?: SizeOf<typeof emptyStateRecipe>
  /**
   * The colour scheme of the icon.
   * @default 'neutral'
   */
  color?: Look['color']
}

/** Fills a place that has nothing to show. Its children are the actions that would change that. */
export function emptyState(given: EmptyStateProps, ...actions: Child[]): HTMLDivElement {
  checkProps('emptyState', given, { title: someContent })
  const { title, level, description, icon: picture, variant, size, color, ...props } = given
  const part = emptyStateRecipe({ variant, size, color })
  return h.div(
    rootProps(part('root'), props),
    picture && h.div(part('picture'), icon(picture)),
    heading({ ...part('title'), level, size: 'small' }, title),
    description && h.div(part('description'), description),
    actions.length > 0 && h.div(part('actions'), actions),
  )
}
