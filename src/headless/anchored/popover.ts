import type { ReferenceElement } from '@floating-ui/dom'
import { check } from '../../core/check.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { anElement, aView } from '../../dom/kinds.js'
import { floating } from '../layers/floating.js'
import { type OpenProps, openState } from '../layers/open-state.js'
import { aPlacement } from '../layers/placement-kind.js'
import type { PositionOptions } from '../layers/position.js'
import { tabLeaves, tabStops } from '../layers/tab-order.js'
import { announcePopup, tieToOpener } from '../layers/trigger.js'
import { currentOpener } from '../portal/opener.js'

/** What opens a popover, where it lies and what closes it. */
export interface PopoverOptions extends OpenProps, PositionOptions {
  /** The button that opens and closes it. Without one, pass `open` and `anchor`. */
  trigger?: HTMLElement
  /** What it is placed by, if not the trigger: an element, or anything with a bounding rectangle. */
  anchor?: Reactive<ReferenceElement | undefined>
  /**
   * Whether the focus moves into it on opening.
   * @default true
   */
  takesFocus?: boolean
  /**
   * Whether a press or the focus outside it closes it.
   * @default true
   */
  closeOnOutside?: boolean
}

/** Gives the panel the place after its opener in the order of Tab, wherever its portal lies. */
function tabAfter(opener: HTMLElement, panel: HTMLElement, onPassed: () => void): void {
  listen(opener, 'keydown', (event) => {
    if (event.key !== 'Tab' || event.shiftKey || event.defaultPrevented) return
    const [first] = tabStops(panel)
    if (first) event.preventDefault()
    first?.focus()
  })
  listen(panel, 'keydown', (event) => {
    if (event.key !== 'Tab' || event.defaultPrevented || !tabLeaves(panel, event)) return
    opener.focus({ preventScroll: true })
    if (event.shiftKey) event.preventDefault()
    else onPassed() // The browser goes on from the opener.
  })
}

/** The behaviour of a popover: a dialog by an anchor that leaves the page usable. */
export function popover(options: PopoverOptions, view: (close: () => void) => HTMLElement): void {
  checkProps('popover', options, {}, { trigger: anElement, placement: aPlacement })
  if (!options.anchor) check('popover', 'trigger', options.trigger, anElement)
  check('popover', 'view', view, aView)
  const { trigger, takesFocus = true, closeOnOutside = true } = options
  const open = openState(options)
  const close = (): void => open.change(false)
  let opener: HTMLElement | undefined

  function onShown(panel: HTMLElement): void {
    panel.role ??= 'dialog'
    panel.tabIndex = -1
    if (opener) tabAfter(opener, panel, () => closeOnOutside && close())
    if (trigger) tieToOpener(panel, trigger)
    if (!takesFocus) return
    const first = panel.querySelector<HTMLElement>('[autofocus]') ?? tabStops(panel)[0] ?? panel
    first.focus({ preventScroll: true })
  }

  if (trigger) {
    announcePopup(trigger, 'dialog', () => open.current)
    listen(trigger, 'click', () => open.change(!open.current))
  }
  floating(
    {
      ...options,
      open: () => open.current,
      opener: () => (opener = trigger ?? currentOpener()),
      anchor: () => read(options.anchor),
      onShown,
      onDismiss(reason) {
        if (closeOnOutside || (reason !== 'outside' && reason !== 'focus')) close()
      },
    },
    () => view(close),
  )
}
