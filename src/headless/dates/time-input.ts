import { inject } from '../../core/reactive/context.js'
import { derived, type Reactive, read } from '../../core/reactive/readable.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import type { SpinButton } from '../entry/spin-button.js'
import { checkSteps, stepFrom, type Steps, stepsIn } from '../entry/steps.js'
import type { Control } from '../field/control.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { secondsInput } from './seconds-input.js'
import { HOUR, isoTime, secondsOfTime, timeNotation } from './time-notation.js'

/** The value, bounds and clock of a time field. */
export interface TimeInputOptions extends ValueProps<string | null> {
  /** The earliest time, such as `'08:00'`. After `max`, it makes a span across midnight. */
  min?: Reactive<string | null | undefined>
  /** The latest time. */
  max?: Reactive<string | null | undefined>
  /**
   * How many seconds the arrows and buttons go. A time between steps can be typed.
   * @default 60, or 1 with `seconds`
   */
  step?: Reactive<number | undefined>
  /**
   * Shows and stores the seconds even when they are 0.
   * @default false
   */
  seconds?: Reactive<boolean | undefined>
  /** The clock that times are written by. Both can be typed. Default: that of the locale. */
  hourCycle?: Reactive<12 | 24 | undefined>
}

const DAY = 86_400

/** Makes an input a spin button for a time of day, and attaches `control` to it. */
export function timeInput(
  control: Control,
  input: HTMLInputElement,
  options: TimeInputOptions,
): SpinButton {
  const locale = inject(localeKey)
  const withSeconds = (): boolean => read(options.seconds) ?? false
  const bounds = derived(() => {
    const [min, max] = (['min', 'max'] as const).map((name) => {
      const time = read(options[name])
      return time ? secondsOfTime(time, name) : undefined
    })
    return { min, max }
  })

  /** A span across midnight goes on into a second day. */
  function steps(): Steps {
    const { min = 0, max = DAY - (withSeconds() ? 1 : 60) } = bounds.current
    const step = read(options.step) ?? (withSeconds() ? 1 : 60)
    if (!Number.isInteger(step)) {
      throw new RangeError(`timeField needs a step of whole seconds, but got ${step}.`)
    }
    return checkSteps('timeField', { min, max: max < min ? max + DAY : max, step })
  }

  function isAllowed(time: number): boolean {
    const { min = 0, max = DAY } = bounds.current
    return min <= max ? time >= min && time <= max : time >= min || time <= max
  }

  function stepped(time: number | null, count: number): number {
    const [scale, { min, max }] = [steps(), bounds.current]
    if (time === null) return min ?? Math.min(12 * HOUR, scale.max)
    if (min === undefined && max === undefined) {
      const next = stepFrom(time, count, { ...scale, min: -Infinity, max: Infinity })
      return ((next % DAY) + DAY) % DAY
    }
    return stepFrom(time + DAY <= scale.max ? time + DAY : time, count, scale) % DAY
  }

  return secondsInput(control, input, {
    value: controlValue(options, null),
    toSeconds: (time) => secondsOfTime(time, 'its value'),
    fromSeconds: (seconds) => isoTime(seconds, withSeconds()),
    notation: derived(() => timeNotation(locale.current, withSeconds(), read(options.hourCycle))),
    bounds,
    isAllowed,
    stepped,
    largeStep: () => stepsIn(HOUR, steps()),
    example: 14.5 * HOUR,
    texts: {
      unreadable: kitText('unreadableTime', en.unreadableTime),
      between: kitText('timeBetween', en.timeBetween),
      atLeast: kitText('timeAtLeast', en.timeAtLeast),
      atMost: kitText('timeAtMost', en.timeAtMost),
    },
  })
}
