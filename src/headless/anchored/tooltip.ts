import type { ReferenceElement } from '@floating-ui/dom'
import { check } from '../../core/check.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { anElement, aView } from '../../dom/kinds.js'
import { toggleIdRef } from '../dom-id.js'
import { floating } from '../layers/floating.js'
import { isReturningFocus } from '../layers/focus-return.js'
import { type OpenProps, openState } from '../layers/open-state.js'
import { aPlacement } from '../layers/placement-kind.js'
import type { PositionOptions } from '../layers/position.js'
import { tabStops } from '../layers/tab-order.js'
import { onLongPress } from '../long-press.js'
import { timer } from '../timer.js'

/** What a tooltip describes, where it lies and when it shows. */
export interface TooltipOptions extends OpenProps, PositionOptions {
  /** The element that it describes. It must take the focus, or hold something that does. */
  trigger: HTMLElement
  /** What it is placed by, if not the trigger: an element, or anything with a bounding rectangle. */
  anchor?: Reactive<ReferenceElement | undefined>
  /**
   * How long the pointer has to rest before it shows, in milliseconds. The focus shows it at once.
   * @default 400
   */
  delay?: number
  /**
   * Keeps it from showing.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** The time, in milliseconds, that the pointer has to cross from the trigger to the tooltip. */
const GRACE = 200

/** Only one shows at a time, and while one does the next needs no delay. */
let hideShowing: (() => void) | undefined

function describe(trigger: HTMLElement, tip: HTMLElement): void {
  const described = tabStops(trigger, true)[0] ?? trigger
  // A tooltip that only shows an icon button's name would be read out twice.
  if (described.getAttribute('aria-label') === tip.textContent) return
  const id = (tip.id ||= uniqueId('tooltip'))
  toggleIdRef(described, 'aria-describedby', id, true)
  onCleanup(() => toggleIdRef(described, 'aria-describedby', id, false))
}

/** The behaviour of a tooltip: it shows on hover, on keyboard focus and on a long press. */
export function tooltip(options: TooltipOptions, view: () => HTMLElement): void {
  checkProps('tooltip', options, { trigger: anElement }, { placement: aPlacement })
  check('tooltip', 'view', view, aView)
  const { trigger, delay = 400, disabled, placement } = options
  const open = openState(options)
  const later = timer()
  let heldByFocus = false

  function show(): void {
    later.stop()
    if (!read(disabled) && trigger.ariaExpanded !== 'true') open.change(true)
  }

  function hide(): void {
    later.stop()
    heldByFocus = false
    open.change(false)
  }

  function onPointerLeave({ pointerType }: PointerEvent): void {
    if (pointerType !== 'touch' && !heldByFocus) later.start(open.current ? GRACE : 0, hide)
  }

  function onShown(tip: HTMLElement): void {
    hideShowing?.()
    hideShowing = hide
    onCleanup(() => {
      if (hideShowing === hide) hideShowing = undefined
    })
    tip.role = 'tooltip'
    describe(trigger, tip)
    listen(tip, 'pointerenter', later.stop)
    listen(tip, 'pointerleave', onPointerLeave)
  }

  listen(trigger, 'pointerenter', ({ pointerType }) => {
    if (pointerType === 'touch') return
    if (hideShowing) show()
    else later.start(delay, show)
  })
  listen(trigger, 'pointerleave', onPointerLeave)
  listen(trigger, 'focusin', () => {
    if (isReturningFocus || !focusedElement()?.matches(':focus-visible')) return
    heldByFocus = true
    show()
  })
  for (const type of ['focusout', 'pointerdown', 'click']) listen(trigger, type, hide)
  onLongPress(trigger, show)

  floating(
    {
      ...options,
      placement: () => read(placement) ?? 'top',
      open: () => open.current && !read(disabled),
      opener: () => trigger,
      anchor: () => read(options.anchor),
      passing: true,
      onShown,
      onDismiss: hide,
    },
    view,
  )
}
