import { inject } from '../../core/reactive/context.js'
import { derived, type Reactive, read } from '../../core/reactive/readable.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import type { SpinButton } from '../entry/spin-button.js'
import { checkSteps, stepFrom, type Steps, stepsIn } from '../entry/steps.js'
import type { Control } from '../field/control.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { durationNotation, type DurationUnit, SECONDS_IN } from './duration-notation.js'
import { secondsInput } from './seconds-input.js'

/** The value, bounds and units of a duration field. All numbers are seconds. */
export interface DurationInputOptions extends ValueProps<number | null> {
  /** The shortest duration, in seconds. */
  min?: Reactive<number | undefined>
  /** The longest duration, in seconds. */
  max?: Reactive<number | undefined>
  /** How many seconds the arrows and buttons go. Default: one `unit`. */
  step?: Reactive<number | undefined>
  /** How many seconds Page Up and Page Down go. By default ten steps. */
  largeStep?: Reactive<number | undefined>
  /**
   * What a number that is typed without a unit counts.
   * @default 'minute'
   */
  unit?: Reactive<DurationUnit | undefined>
  /**
   * The largest unit that is written: with `'day'`, 36 hours are "1 day 12 hr".
   * @default 'hour', or `unit` if that is larger
   */
  largestUnit?: Reactive<DurationUnit | undefined>
}

function checkedSeconds(seconds: unknown): number {
  if (typeof seconds === 'number' && seconds >= 0 && seconds < Infinity) return seconds
  throw new TypeError(`durationField needs 0 or more seconds, but got ${String(seconds)}.`)
}

function checkedUnit(unit: DurationUnit): DurationUnit {
  if (Object.hasOwn(SECONDS_IN, unit)) return unit
  const known = Object.keys(SECONDS_IN).join(', ')
  throw new RangeError(`durationField has no unit "${unit}". It has: ${known}.`)
}

/** Makes an input a spin button for a duration, and attaches `control` to it. */
export function durationInput(
  control: Control,
  input: HTMLInputElement,
  options: DurationInputOptions,
): SpinButton {
  const locale = inject(localeKey)
  const unit = (): DurationUnit => checkedUnit(read(options.unit) ?? 'minute')
  const largestUnit = (): DurationUnit =>
    checkedUnit(read(options.largestUnit) ?? (SECONDS_IN[unit()] > 3600 ? unit() : 'hour'))
  const steps = (): Steps =>
    checkSteps('durationField', {
      min: checkedSeconds(read(options.min) ?? 0),
      max: read(options.max) ?? Infinity,
      step: read(options.step) ?? SECONDS_IN[unit()],
    })

  return secondsInput(control, input, {
    value: controlValue(options, null),
    toSeconds: checkedSeconds,
    fromSeconds: (seconds) => seconds,
    notation: derived(() => durationNotation(locale.current, unit(), largestUnit())),
    bounds: derived(() => ({
      min: read(options.min),
      max: steps().max < Infinity ? steps().max : undefined,
    })),
    isAllowed: (seconds) => seconds >= steps().min && seconds <= steps().max,
    stepped: (seconds, count) => stepFrom(seconds ?? 0, count, steps()),
    largeStep: () => stepsIn(read(options.largeStep) ?? steps().step * 10, steps()),
    example: 5400,
    texts: {
      unreadable: kitText('unreadableDuration', en.unreadableDuration),
      between: kitText('durationBetween', en.durationBetween),
      atLeast: kitText('durationAtLeast', en.durationAtLeast),
      atMost: kitText('durationAtMost', en.durationAtMost),
    },
  })
}
