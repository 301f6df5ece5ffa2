import { dequal } from 'dequal'
import { inject } from '../../core/reactive/context.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { DAY, isoDay, isRealDay } from '../../i18n/dates.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { editableDate } from '../../i18n/lenses.js'
import { localeKey } from '../../i18n/locale.js'
import { boundsMessage } from '../entry/bounds-message.js'
import { type ControlValue, controlValue, type ValueProps } from '../field/value.js'

/** A stretch of days, which includes both ends. They are ISO days, such as `'2024-03-01'`. */
export interface DateRange {
  /** The first day. */
  start: string
  /** The last day, which may be the first too. */
  end: string
}

/** Which days can be chosen. */
export interface DayOptions {
  /**
   * Makes the value a `{ start, end }` in place of one day.
   * @default false
   */
  range?: boolean
  /** The first day that can be chosen, such as `'2024-03-01'`. */
  min?: Reactive<string | null | undefined>
  /** The last day that can be chosen. */
  max?: Reactive<string | null | undefined>
  /** Says that an ISO day cannot be chosen. Stores that it reads are followed. */
  isUnavailable?: (day: string) => boolean
  /**
   * Refuses a range that has an unavailable day between its ends, as a booking does.
   * @default false
   */
  unbroken?: boolean
}

/** Passes on an ISO day, and throws an error that names `owner` for anything else. */
export function checkedDay(owner: string, what: string, day: unknown): string {
  if (typeof day === 'string' && isRealDay(day)) return day
  const got = day instanceof Date ? 'a Date' : JSON.stringify(day)
  throw new TypeError(`${owner} needs an ISO day such as "2024-03-01" as ${what}, but got ${got}.`)
}

/** The range between two days, whichever comes first. */
export function rangeBetween(one: string, other: string): DateRange {
  return one <= other ? { start: one, end: other } : { start: other, end: one }
}

/** The value of a date control and its rules. One day is handled as a range of that day. */
export class Days {
  readonly isRange: boolean
  readonly value: ControlValue<string | DateRange | null>
  readonly chosen: Readable<DateRange | null>
  readonly bounds: Readable<{ min?: string; max?: string }>
  readonly locale = inject(localeKey)
  private readonly options: DayOptions
  private readonly unavailableText = kitText('dateUnavailable', en.dateUnavailable)
  private readonly boundsTexts = {
    between: kitText('dateBetween', en.dateBetween),
    atLeast: kitText('dateAtLeast', en.dateAtLeast),
    atMost: kitText('dateAtMost', en.dateAtMost),
  }

  constructor(owner: string, options: DayOptions & ValueProps<string | DateRange | null>) {
    this.options = options
    this.isRange = options.range ?? false
    this.value = controlValue(options, null)
    this.chosen = derived(() => this.readValue(owner), { equals: dequal })
    this.bounds = derived(() => this.readBounds(owner))
    // Bad options are thrown at the caller, and not reported by each attribute that reads them.
    untracked(() => [this.chosen.current, this.bounds.current])
  }

  /** Takes a change that the user made. */
  readonly change = (range: DateRange | null): void =>
    this.value.change(range && !this.isRange ? range.start : range)

  /** The ends of a range as a form submits them, or its one day. */
  entries(range: DateRange | null): string[] {
    const { start = '', end = '' } = range ?? {}
    return this.isRange ? [start, end] : [start]
  }

  /** A day as it is typed. */
  readonly written = (day: string): string => editableDate(day, this.locale.current)

  isInBounds(day: string): boolean {
    const { min = day, max = day } = this.bounds.current
    return day >= min && day <= max
  }

  /** The first day that keeps a range from being chosen. */
  unavailableIn({ start, end }: DateRange): string | undefined {
    const { isUnavailable, unbroken } = this.options
    if (!isUnavailable) return undefined
    if (!unbroken) return [start, end].find((day) => isUnavailable(day))
    for (let time = Date.parse(start), last = Date.parse(end); time <= last; time += DAY) {
      if (isUnavailable(isoDay(time))) return isoDay(time)
    }
    return undefined
  }

  /** Why a range cannot be chosen. */
  problem(range: DateRange | null): string | undefined {
    if (!range) return undefined
    if (!this.isInBounds(range.start) || !this.isInBounds(range.end)) {
      const { min, max } = this.bounds.current
      return boundsMessage(this.boundsTexts, min && this.written(min), max && this.written(max))
    }
    const unavailable = this.unavailableIn(range)
    return unavailable && this.unavailableText()(this.written(unavailable))
  }

  private readValue(owner: string): DateRange | null {
    const value = this.value.current
    if (!value) return null
    if (this.isRange) {
      const { start, end } = value as DateRange
      return rangeBetween(checkedDay(owner, 'start', start), checkedDay(owner, 'end', end))
    }
    const day = checkedDay(owner, 'its value', value)
    return { start: day, end: day }
  }

  private readBounds(owner: string): { min?: string; max?: string } {
    const [min, max] = (['min', 'max'] as const).map((name) => {
      const day = read(this.options[name])
      return day ? checkedDay(owner, name, day) : undefined
    })
    if (min && max && min > max) {
      throw new RangeError(`${owner} needs a min that is at most its max: got ${min} and ${max}.`)
    }
    return { min, max }
  }
}
