import { check } from '../../../core/check.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { aView } from '../../../dom/kinds.js'
import type { CommonProps, Listeners } from '../../../dom/props.js'
import {
  popover as headlessPopover,
  type PopoverOptions,
} from '../../../headless/anchored/popover.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { panelProps } from '../anchored-props.js'
import { ARROW_OFFSET } from '../arrow.js'
import { markWhenScrolling } from '../scroll-stop.js'
import { popoverRecipe } from './popover.recipe.js'

/** The common props go on the panel. */
export interface PopoverProps
  extends PopoverOptions, CommonProps<HTMLDivElement>, Listeners<HTMLDivElement> {
  /** A heading, which names it for screen readers. With none, the trigger does. */
  title?: Child
  /**
   * How wide it grows.
   * @default 'normal'
   */
  size?: SizeOf<typeof popoverRecipe>
  /**
   * Whether an arrow points at the anchor.
   * @default false
   */
  arrow?: boolean
}

type Content = (close: () => void) => Child

/** A panel that a trigger opens beside itself, with the page still usable. Returns the trigger. */
export function popover<Trigger extends HTMLElement>(
  props: PopoverProps & { trigger: Trigger },
  content: Content,
): Trigger
/** A panel by an anchor, shown while `open` is true. Returns an empty marker. */
export function popover(props: PopoverProps, content: Content): Node
export function popover(props: PopoverProps, content: Content): Node {
  checkProps('popover', props)
  check('popover', 'content', content, aView)
  const { title, size, arrow, takesFocus, closeOnOutside, ...rest } = panelProps(props)

  function panel(close: () => void): HTMLElement {
    const part = popoverRecipe({ size })
    const titleId = title === undefined ? undefined : uniqueId('title')
    return h.div(
      { 'aria-labelledby': titleId, ...rootProps(part('root'), rest) },
      h.div(
        { ...part('content'), ref: markWhenScrolling },
        titleId && h.h2({ ...part('title'), id: titleId }, title),
        content(close),
      ),
      arrow && h.div(part('arrow')),
    )
  }

  headlessPopover({ offset: arrow ? ARROW_OFFSET : undefined, ...props }, panel)
  return props.trigger ?? new Comment()
}
