import { inject } from '../../core/reactive/context.js'
import { derived, type Reactive, read } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { build } from '../../dom/element.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { unreadableNumber } from '../../i18n/lens-texts.js'
import { localeKey } from '../../i18n/locale.js'
import type { Control } from '../field/control.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { boundsMessage } from './bounds-message.js'
import { numberInput } from './number-input.js'
import { type NumberFieldFormat, NumberNotation } from './number-notation.js'
import { listenToSpinKeys } from './spin-keys.js'
import { checkSteps, stepFrom, stepsIn } from './steps.js'

/** The value, bounds and format of a number field. */
export interface SpinButtonOptions extends ValueProps<number | null> {
  /** The least value. Steps stop there, and a smaller number that is typed gets a message. */
  min?: Reactive<number | undefined>
  /** The greatest value. Steps stop there, and a larger number that is typed gets a message. */
  max?: Reactive<number | undefined>
  /**
   * How far the arrows and buttons go, counted from `min`. A number between steps can be typed.
   * @default 1, or 0.01 for a percentage
   */
  step?: Reactive<number | undefined>
  /** How far Page Up and Page Down go. By default ten steps. */
  largeStep?: Reactive<number | undefined>
  /**
   * How the number is written, such as `{ style: 'currency', currency: 'EUR' }`. What is typed is
   * rounded to the digits that the format shows.
   */
  formatOptions?: Reactive<NumberFieldFormat | undefined>
}

/** A text input that holds a number. */
export interface SpinButton {
  /** The value in its format. */
  text: () => string
  /** The value as a form submits it. */
  plainText: () => string
  /** Whether a step up (1) or down (-1) would change the value. */
  canStep: (way: number) => boolean
  /** Goes so many steps up or down for the user. */
  step: (count: number) => void
}

/** Makes an input a spin button in the scope's locale, and attaches `control` to it. */
export function spinButton(
  control: Control,
  input: HTMLInputElement,
  options: SpinButtonOptions,
): SpinButton {
  const locale = inject(localeKey)
  const value = controlValue(options, null)
  const notation = derived(() => new NumberNotation(locale.current, read(options.formatOptions)))
  const steps = derived(() =>
    checkSteps('numberField', {
      min: read(options.min) ?? -Infinity,
      max: read(options.max) ?? Infinity,
      step: read(options.step) ?? (notation.current.isPercent ? 0.01 : 1),
    }),
  )
  // Bad options are thrown at the caller, and not reported by each attribute below.
  untracked(() => [notation.current, steps.current])

  const isAllowed = (number: number): boolean =>
    number >= steps.current.min && number <= steps.current.max
  const typed = numberInput(input, notation, {
    control,
    value: () => value.current ?? null,
    onChange: (next) => value.change(next),
    isAllowed,
  })
  const number = typed.current
  const text = (): string => notation.current.format(number())
  const notANumber = kitText('unreadableNumber', unreadableNumber)
  const boundsTexts = {
    between: kitText('numberBetween', en.numberBetween),
    atLeast: kitText('numberAtLeast', en.numberAtLeast),
    atMost: kitText('numberAtMost', en.numberAtMost),
  }

  function error(): string | undefined {
    const [present, written] = [number(), notation.current]
    if (typed.unreadable()) {
      const example = written.isPercent ? 0.125 : 1234.5
      const allowed = isAllowed(example) ? example : stepFrom(example, 0, steps.current)
      return notANumber()(written.format(allowed))
    }
    if (present === null || isAllowed(present)) return undefined
    const [min, max] = [steps.current.min, steps.current.max].map((bound) =>
      Number.isFinite(bound) ? written.format(bound) : undefined,
    )
    return boundsMessage(boundsTexts, min, max)
  }

  function canStep(way: number): boolean {
    const [present, { min, max }] = [number(), steps.current]
    return control.editable() && (present === null || (way > 0 ? present < max : present > min))
  }

  function step(count: number): void {
    if (canStep(count)) typed.set(stepFrom(value.current ?? 0, count, steps.current))
  }

  function keyboard(): string {
    // The number pads of iOS have no minus.
    if (steps.current.min < 0) return 'text'
    return notation.current.hasFractions ? 'decimal' : 'numeric'
  }

  build(input, [
    {
      role: 'spinbutton',
      inputMode: input.inputMode ? undefined : keyboard,
      'aria-valuenow': number,
      'aria-valuetext': () => text() || undefined,
      'aria-valuemin': () => finite(steps.current.min),
      'aria-valuemax': () => finite(steps.current.max),
    },
  ])
  listenToSpinKeys(control, input, {
    step,
    set: typed.set,
    largeStep: () => stepsIn(read(options.largeStep) ?? steps.current.step * 10, steps.current),
    bounds: () => ({ min: finite(steps.current.min), max: finite(steps.current.max) }),
  })
  control.attach(input, { value, error, onReset: typed.showValue })
  return { text, plainText: () => String(number() ?? ''), canStep, step }
}

function finite(number: number | undefined): number | undefined {
  return Number.isFinite(number) ? number : undefined
}
