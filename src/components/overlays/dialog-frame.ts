import { uniqueId } from '../../core/store/store-of.js'
import type { Child } from '../../dom/children.js'
import { h } from '../../dom/h.js'
import type { CommonProps, Listeners } from '../../dom/props.js'
import type { Close, DialogOptions } from '../../headless/layers/dialog.js'
import type { OpenProps } from '../../headless/layers/open-state.js'
import type { Parts } from '../../styling/recipe.js'
import { rootProps } from '../shared/root-props.js'
import { crossButton } from './cross-button.js'
import type { dialogParts } from './dialog-frame.recipe.js'
import { markWhenScrolling } from './scroll-stop.js'

/** Makes a dialog's content, each time that it opens. */
export type DialogContent<Result = void> = (close: Close<Result>) => Child

export interface DialogFrameProps<Result = void>
  extends CommonProps<HTMLDialogElement>, Listeners<HTMLDialogElement>, DialogOptions<Result> {
  /** The heading, which also names it for screen readers. */
  title: Child
  /** A line under the title, which screen readers read out on opening. */
  description?: Child
  /** The actions, which stay in view while the body scrolls. */
  footer?: DialogContent<Result>
  /**
   * Whether it has a close button in its corner.
   * @default true
   */
  closeButton?: boolean
}

/** The `dialog` element of a modal or a drawer. */
export function dialogFrame<Result>(
  part: Parts<keyof typeof dialogParts>,
  props: DialogFrameProps<Result> & OpenProps,
  content: DialogContent<Result>,
  close: Close<Result>,
): HTMLDialogElement {
  const { title, description, footer, closeButton = true, ...others } = props
  const { open, onOpenChange, beforeClose, closeOnOutside, ...rest } = others
  const titleId = uniqueId('title')
  const descriptionId = description === undefined ? undefined : uniqueId('description')

  return h.dialog(
    {
      'aria-modal': true,
      'aria-labelledby': titleId,
      'aria-describedby': descriptionId,
      ...rootProps(part('root'), rest),
    },
    h.div(
      part('header'),
      h.h2({ ...part('title'), id: titleId }, title),
      descriptionId && h.p({ ...part('description'), id: descriptionId }, description),
    ),
    h.div({ ...part('body'), ref: markWhenScrolling }, content(close)),
    footer && h.div(part('footer'), footer(close)),
    // Last, so that the focus starts in the content.
    closeButton && crossButton(close, part('closeButton')),
  )
}
