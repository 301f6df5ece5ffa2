import type { ReferenceElement } from '@floating-ui/dom'
import { check } from '../../core/check.js'
import { aBoolean, aFunction, reactive } from '../../core/kinds.js'
import type { Reactive } from '../../core/reactive/readable.js'
import { checkProps } from '../../dom/check-props.js'
import { aView } from '../../dom/kinds.js'
import { type OpenPortal, openPortal } from '../portal/open-portal.js'
import { hostNear, inRoot } from '../portal/root.js'
import { whileOpen } from '../portal/while-open.js'
import { aPlacement } from './placement-kind.js'
import { followAnchor, type PositionOptions } from './position.js'
import { addLayer, type DismissReason } from './stack.js'

/** When a floating layer shows, what it is placed by and who hears that it should close. */
export interface FloatingOptions extends PositionOptions {
  /** Whether it shows. */
  open: Reactive<boolean>
  /** Gives, on opening, the element that controls it. The focus goes back there. */
  opener: () => HTMLElement | undefined
  /** Gives, on opening, what it is placed by: an element or a rectangle. Default: the opener. */
  anchor?: () => ReferenceElement | undefined
  /** Gives the elements on which a press or the focus is not outside. Default: the opener. */
  inside?: () => readonly Element[]
  /**
   * Set for something that is only in passing, such as a tooltip: closing it uses up no press.
   * @default false
   */
  passing?: boolean
  /** Asks to close it. `error` means that its view threw, which has been reported. */
  onDismiss: (reason: DismissReason | 'error') => void
  /** Called in the view's scope once it shows, for instance to move the focus into it. */
  onShown?: (element: HTMLElement) => void
}

/**
 * Shows an element on the top layer by an anchor while `open` is true, as one of the stack of
 * overlays. Its view is built on opening and disposed on closing.
 */
export function floating(options: FloatingOptions, view: () => HTMLElement): void {
  checkProps(
    'floating',
    options,
    { open: reactive(aBoolean), opener: aFunction, onDismiss: aFunction },
    { placement: aPlacement },
  )
  check('floating', 'view', view, aView)
  const { open, passing, onDismiss } = options

  function start(): OpenPortal {
    const opener = options.opener()
    const anchor = options.anchor?.() ?? opener
    if (!anchor)
      throw new Error('An overlay was opened with no trigger and no anchor to place it by.')
    const origin = (anchor instanceof Element ? anchor : anchor.contextElement) ?? opener

    function onShown(element: HTMLElement): void {
      addLayer(element, { opener, inside: options.inside?.(), passing, onDismiss })
      followAnchor(element, anchor as ReferenceElement, options)
      options.onShown?.(element)
    }
    return openPortal(view, { place: inRoot('floating', hostNear(origin)), origin, onShown })
  }

  whileOpen(open, { start, onFailure: () => onDismiss('error') })
}
