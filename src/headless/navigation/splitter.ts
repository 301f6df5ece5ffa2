import { effect } from '../../core/reactive/effect.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { listen } from '../../dom/events.js'
import { isShortcut } from '../entry/keys.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { isRightToLeft } from '../direction.js'

/** The value is the share of the first pane, in percent. It starts at 50. */
export interface SplitterOptions extends ValueProps<number> {
  /**
   * The least share of the first pane, in percent.
   * @default 10
   */
  min?: Reactive<number | undefined>
  /**
   * The greatest share of the first pane, in percent.
   * @default 90
   */
  max?: Reactive<number | undefined>
  /**
   * How far an arrow key moves the handle, in percent. With Shift it goes five times as far.
   * @default 2
   */
  step?: Reactive<number | undefined>
  /**
   * Whether the panes lie side by side or above each other.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /** Lets Enter, or a drag well past `min`, close the first pane. The value is then 0. */
  collapsible?: Reactive<boolean | undefined>
  /** The handle takes no input and no focus. */
  disabled?: Reactive<boolean | undefined>
}

/** The wiring of two panes and the handle between them. */
export interface Splitter {
  /** The share of the first pane within its bounds, in percent. */
  readonly share: Readable<number>
  /** Makes the element between the panes their handle. It has `data-dragging` while it is held. */
  readonly handle: (element: HTMLElement) => void
}

/** A splitter with no looks. The handle's parent holds it and the panes, and nothing else. */
export function splitter(options: SplitterOptions = {}): Splitter {
  const value = controlValue(options, 50)
  const isStacked = (): boolean => read(options.orientation) === 'vertical'
  const isCollapsible = (): boolean => Boolean(read(options.collapsible))
  const isDisabled = (): boolean => Boolean(read(options.disabled))

  function bounds(): { min: number; max: number } {
    const [min, max] = [read(options.min) ?? 10, read(options.max) ?? 90]
    if (min >= 0 && min <= max && max <= 100) return { min, max }
    throw new RangeError(`A splitter needs 0 ≤ min ≤ max ≤ 100, but got ${min} and ${max}.`)
  }

  function bounded(wanted: number): number {
    const { min, max } = bounds()
    if (isCollapsible() && wanted <= min / 2) return 0
    const rounded = Number.isFinite(wanted) ? Math.round(wanted * 100) / 100 : 50
    return Math.min(Math.max(rounded, min), max)
  }

  const share = derived(() => bounded(value.current))
  const first = untracked(() => share.current)
  let beforeCollapse = first

  function moveTo(wanted: number): void {
    const next = bounded(wanted)
    if (next !== share.current) value.change(next)
  }

  function shareAfterKey({ key, shiftKey }: KeyboardEvent, element: Element): number | undefined {
    const { min, max } = bounds()
    const now = share.current
    const step = (read(options.step) ?? 2) * (shiftKey ? 5 : 1)
    const sideways = isRightToLeft(element) ? ['Right', 'Left'] : ['Left', 'Right']
    const [back, forth] = isStacked() ? ['Up', 'Down'] : sideways
    if (key === `Arrow${back}`) return now <= min ? 0 : Math.max(now - step, min)
    if (key === `Arrow${forth}`) return Math.max(now + step, min)
    if (key === 'Home') return 0
    if (key === 'End') return max
    if (key === 'Enter' && isCollapsible()) return now > 0 ? 0 : beforeCollapse || bounded(50)
    return undefined
  }

  function listenToKeys(element: HTMLElement): void {
    listen(element, 'keydown', (event) => {
      if (isDisabled() || event.defaultPrevented || isShortcut(event)) return
      const next = shareAfterKey(event, element)
      if (next === undefined) return
      event.preventDefault()
      beforeCollapse = share.current || beforeCollapse
      moveTo(next)
    })
  }

  function listenToPointer(element: HTMLElement): void {
    let drag: { pointerId: number; start: number; from: number; room: number } | undefined
    const placeOf = ({ clientX, clientY }: PointerEvent): number =>
      isStacked() ? clientY : isRightToLeft(element) ? -clientX : clientX
    const extentOf = (pane: Element | null): number =>
      pane?.getBoundingClientRect()[isStacked() ? 'height' : 'width'] ?? 0

    listen(element, 'pointerdown', (event) => {
      if (drag || event.button !== 0 || isDisabled()) return
      const room = extentOf(element.previousElementSibling) + extentOf(element.nextElementSibling)
      drag = { pointerId: event.pointerId, start: placeOf(event), from: share.current, room }
      beforeCollapse = share.current || beforeCollapse
      // An event that a script has made has no pointer to capture.
      if (event.isTrusted) element.setPointerCapture(event.pointerId)
      element.toggleAttribute('data-dragging', true)
    })
    listen(element, 'pointermove', (event) => {
      if (event.pointerId !== drag?.pointerId) return
      moveTo(drag.from + (100 * (placeOf(event) - drag.start)) / (drag.room || 1))
    })
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      listen(element, type, (event) => {
        if (event.pointerId !== drag?.pointerId) return
        drag = undefined
        element.removeAttribute('data-dragging')
      })
    }
    listen(element, 'dblclick', () => isDisabled() || moveTo(first))
  }

  function handle(element: HTMLElement): void {
    element.role = 'separator'
    effect(() => {
      // The line runs across the direction in which the panes lie.
      element.ariaOrientation = isStacked() ? 'horizontal' : 'vertical'
      element.ariaValueMin = String(isCollapsible() ? 0 : bounds().min)
      element.ariaValueMax = String(bounds().max)
      element.ariaValueNow = String(share.current)
      element.ariaDisabled = isDisabled() ? 'true' : null
      if (isDisabled()) element.removeAttribute('tabindex')
      else element.tabIndex = 0
    })
    listenToKeys(element)
    listenToPointer(element)
  }

  return { share, handle }
}
