import { clamp } from '../../core/clamp.js'
import { aNumber, reactive } from '../../core/kinds.js'
import { effect } from '../../core/reactive/effect.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { isRightToLeft, sidewaysOf } from '../direction.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { followPointer } from '../follow-pointer.js'
import { isShortcut } from '../keys.js'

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
  /**
   * Lets Enter, or a drag well past `min`, close the first pane. The value is then 0.
   * @default false
   */
  collapsible?: Reactive<boolean | undefined>
  /**
   * The handle takes no input and no focus.
   * @default false
   */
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
  checkProps('splitter', options, {}, { value: reactive(aNumber) })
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
    return clamp(rounded, min, max)
  }

  const share = derived(() => bounded(value.current))
  const first = untracked(() => share.current)
  let beforeCollapse = first

  function moveTo(wanted: number): void {
    const next = bounded(wanted)
    if (next !== share.current) value.change(next)
  }

  function shareAfterKey(event: KeyboardEvent): number | undefined {
    const { key, shiftKey } = event
    const { min, max } = bounds()
    const now = share.current
    const step = (read(options.step) ?? 2) * (shiftKey ? 5 : 1)
    const way = isStacked() ? ({ ArrowUp: -1, ArrowDown: 1 }[key] ?? 0) : sidewaysOf(event)
    if (way < 0) return now <= min ? 0 : Math.max(now - step, min)
    if (way > 0) return Math.max(now + step, min)
    if (key === 'Home') return 0
    if (key === 'End') return max
    if (key === 'Enter' && isCollapsible()) return now > 0 ? 0 : beforeCollapse || bounded(50)
    return undefined
  }

  function listenToKeys(element: HTMLElement): void {
    listen(element, 'keydown', (event) => {
      if (isDisabled() || event.defaultPrevented || isShortcut(event)) return
      const next = shareAfterKey(event)
      if (next === undefined) return
      event.preventDefault()
      beforeCollapse = share.current || beforeCollapse
      moveTo(next)
    })
  }

  function listenToPointer(element: HTMLElement): void {
    const placeOf = ({ clientX, clientY }: PointerEvent): number =>
      isStacked() ? clientY : isRightToLeft(element) ? -clientX : clientX
    const extentOf = (pane: Element | null): number =>
      pane?.getBoundingClientRect()[isStacked() ? 'height' : 'width'] ?? 0

    listen(element, 'pointerdown', (press) => {
      if (press.button !== 0 || isDisabled() || element.hasAttribute('data-dragging')) return
      const room = extentOf(element.previousElementSibling) + extentOf(element.nextElementSibling)
      const from = share.current
      beforeCollapse = from || beforeCollapse
      element.toggleAttribute('data-dragging', true)
      followPointer(press, {
        capture: element,
        move: (event) => moveTo(from + (100 * (placeOf(event) - placeOf(press))) / (room || 1)),
        end(isCancelled) {
          element.removeAttribute('data-dragging')
          if (isCancelled) moveTo(from)
        },
      })
    })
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
