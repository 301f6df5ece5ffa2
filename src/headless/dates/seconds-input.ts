import type { Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { build } from '../../dom/element.js'
import { boundsMessage, type BoundsTexts } from '../entry/bounds-message.js'
import type { SpinButton } from '../entry/spin-button.js'
import { listenToSpinKeys } from '../entry/spin-keys.js'
import { bindTypedValue, type Notation } from '../entry/typed-value.js'
import type { Control } from '../field/control.js'
import type { ControlValue } from '../field/value.js'

/** What makes a number of seconds a time of day or a duration. */
export interface SecondsScale<T> {
  value: ControlValue<T | null>
  toSeconds: (value: T) => number
  fromSeconds: (seconds: number) => T
  notation: Readable<Notation<number>>
  bounds: Readable<{ min?: number; max?: number }>
  isAllowed: (seconds: number) => boolean
  /** Where so many steps up or down lead, from a value or from an empty field. */
  stepped: (seconds: number | null, count: number) => number
  /** How many steps Page Up and Page Down go. */
  largeStep: () => number
  /** What the message for unreadable text gives as its example, if the bounds allow it. */
  example: number
  texts: BoundsTexts & { unreadable: () => (example: string) => string }
}

/** Makes an input a spin button for a time or a duration, and attaches `control` to it. */
export function secondsInput<T extends string | number>(
  control: Control,
  input: HTMLInputElement,
  scale: SecondsScale<T>,
): SpinButton {
  const { value, notation, bounds, isAllowed, texts } = scale

  function stored(): number | null {
    const present = value.current ?? ''
    return present === '' ? null : scale.toSeconds(present)
  }
  // Bad options are thrown at the caller, and not reported by each attribute below.
  untracked(() => [stored(), bounds.current, notation.current, scale.largeStep()])

  const onChange = (seconds: number | null): void =>
    value.change(seconds === null ? null : scale.fromSeconds(seconds))
  const typed = bindTypedValue([input], { control, value: stored, onChange, notation, isAllowed })
  const written = (seconds: number | null | undefined): string | undefined =>
    typeof seconds === 'number' ? notation.current.format(seconds)[0] : undefined

  function error(): string | undefined {
    const [seconds, { min, max }] = [typed.current(), bounds.current]
    if (typed.unreadable()) {
      const example = isAllowed(scale.example) ? scale.example : (max ?? min)
      return texts.unreadable()(written(example) ?? '')
    }
    if (seconds === null || isAllowed(seconds)) return undefined
    return boundsMessage(texts, written(min), written(max))
  }

  function canStep(way: number): boolean {
    const seconds = typed.current()
    if (!control.editable()) return false
    return seconds === null || scale.stepped(seconds, way) !== seconds
  }

  function step(count: number): void {
    if (canStep(count)) typed.set(scale.stepped(stored(), count))
  }

  listenToSpinKeys(control, input, {
    step,
    set: typed.set,
    largeStep: scale.largeStep,
    bounds: () => bounds.current,
  })

  // A span of time across midnight has no least and greatest number.
  const plainBounds = (): { min?: number; max?: number } => {
    const { min = 0, max = Infinity } = bounds.current
    return min <= max ? bounds.current : {}
  }
  build(input, [
    {
      role: 'spinbutton',
      'aria-valuenow': typed.current,
      'aria-valuetext': () => written(typed.current()),
      'aria-valuemin': () => plainBounds().min,
      'aria-valuemax': () => plainBounds().max,
    },
  ])
  control.attach(input, { value, error, onReset: typed.showValue })

  function plainText(): string {
    const seconds = typed.current()
    return seconds === null ? '' : String(scale.fromSeconds(seconds))
  }
  return { text: () => written(typed.current()) ?? '', plainText, canStep, step }
}
