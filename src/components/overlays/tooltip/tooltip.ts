import { check } from '../../../core/check.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anElement, someContent } from '../../../dom/kinds.js'
import type { CommonProps } from '../../../dom/props.js'
import {
  tooltip as headlessTooltip,
  type TooltipOptions,
} from '../../../headless/anchored/tooltip.js'
import type { Look } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { panelProps } from '../anchored-props.js'
import { ARROW_OFFSET } from '../arrow.js'
import { tooltipRecipe } from './tooltip.recipe.js'

/** The common props go on the tooltip itself. */
export interface TooltipProps extends TooltipOptions, CommonProps<HTMLDivElement> {
  /**
   * The colour scheme.
   * @default 'neutral'
   */
  color?: Look['color']
  /**
   * Whether an arrow points at the anchor.
   * @default true
   */
  arrow?: boolean
}

/** Describes its trigger in a few words, and returns the trigger. For controls, use `popover`. */
export function tooltip<Trigger extends HTMLElement>(
  props: TooltipProps & { trigger: Trigger },
  ...children: Child[]
): Trigger {
  checkProps('tooltip', props, { trigger: anElement })
  check('tooltip', 'content', children[0], someContent)
  const { color, arrow = true, delay, disabled, ...rest } = panelProps<TooltipProps>(props)
  headlessTooltip({ offset: arrow ? ARROW_OFFSET - 2 : undefined, ...props }, () => {
    const part = tooltipRecipe({ color })
    return h.div(rootProps(part('root'), rest), children, arrow && h.div(part('arrow')))
  })
  return props.trigger
}
