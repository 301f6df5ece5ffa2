import {
  type CalendarDate,
  type CalendarIdentifier,
  createCalendar,
  GregorianCalendar,
  parseDate,
  startOfMonth,
  startOfWeek,
  toCalendar,
  today,
} from '@internationalized/date'
import { batch, Signal } from '../../core/reactive/graph.js'
import {
  derived,
  type Reactive,
  read,
  type Readable,
  watch,
  watchChanges,
} from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { dateFormat } from '../../i18n/intl.js'
import { numericDate } from '../../i18n/parse-date.js'
import { checkedDay, type DateRange, type Days, rangeBetween } from './days.js'

/** How a calendar lays out its days. */
export interface MonthOptions {
  /**
   * How many months show side by side. They wrap where there is no room.
   * @default 1
   */
  months?: Reactive<number | undefined>
  /** The day that weeks start on. Default: that of the locale. */
  firstDayOfWeek?: Reactive<'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | undefined>
  /** The ISO day at which it opens while there is no value. Default: today. */
  startAt?: string
}

/** The years in which every calendar system has dates of four figures or fewer. */
const WIDEST = { min: '1000-01-01', max: '9998-12-31' }

/** The ISO text of a date of any calendar system. */
export function isoOf(date: CalendarDate): string {
  return toCalendar(date, new GregorianCalendar()).toString()
}

/** What a calendar shows, where its keyboard is, and a range that is half picked. */
export class CalendarState {
  readonly days: Days
  /** Today where the user is. */
  readonly today = today(new Intl.DateTimeFormat().resolvedOptions().timeZone).toString()
  /** The day that has the focus, or would get it. It is always on show. */
  readonly cursor: Signal<string>
  /** The end of a range that was picked first. */
  readonly anchor = new Signal<string | undefined>(undefined)
  readonly hovered = new Signal<string | undefined>(undefined)
  /** The days to mark: the value, or the range that the next pick would make. */
  readonly marked: Readable<DateRange | null>
  private readonly options: MonthOptions
  /** A day in the first month on show. */
  private readonly first: Signal<string>
  private readonly system = derived(() =>
    createCalendar(numericDate(this.days.locale.current).calendar as CalendarIdentifier),
  )

  constructor(days: Days, options: MonthOptions) {
    const { startAt } = options
    const start = startAt ? checkedDay('A calendar', 'startAt', startAt) : this.today
    this.days = days
    this.options = options
    this.cursor = new Signal(untracked(() => this.within(days.chosen.current?.start ?? start)))
    this.first = new Signal(this.cursor.value)
    // Bad options are thrown at the caller, and not reported by each view that reads them.
    untracked(this.count)
    this.marked = derived(() => {
      const anchor = this.anchor.get()
      if (!anchor) return days.chosen.current
      const other = this.hovered.get() ?? this.cursor.get()
      return rangeBetween(anchor, this.canPick(other) ? other : anchor)
    })
    watch(
      () => [days.bounds.current, this.system.current, this.count()],
      () => this.moveTo(this.cursor.value),
    )
    watchChanges(days.chosen, (range) => {
      this.anchor.set(undefined)
      if (range && range.end !== this.cursor.value) this.moveTo(range.start)
    })
  }

  /** How many months show. */
  readonly count = (): number => {
    const months = read(this.options.months) ?? 1
    if (Number.isInteger(months) && months > 0) return months
    throw new RangeError(`A calendar needs a whole number of months above 0, but got ${months}.`)
  }

  /** An ISO day in the calendar system of the locale. */
  dateOf(day: string): CalendarDate {
    return toCalendar(parseDate(day), this.system.current)
  }

  /** The first day of one of the months on show. */
  month(index: number): CalendarDate {
    return startOfMonth(this.dateOf(this.first.get())).add({ months: index })
  }

  weekStart(date: CalendarDate): CalendarDate {
    return startOfWeek(date, this.days.locale.current, read(this.options.firstDayOfWeek))
  }

  /** Writes a day, or the days from it to `last`, in the locale and its calendar system. */
  format(options: Intl.DateTimeFormatOptions, day: string, last?: string): string {
    const format = this.formatter(options)
    const time = Date.parse(day)
    return last ? format.formatRange(time, Date.parse(last)) : format.format(time)
  }

  formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const calendar = this.system.current.identifier
    return dateFormat(this.days.locale.current, { ...options, calendar, timeZone: 'UTC' })
  }

  /** The day within the bounds that is nearest to `day`. */
  within(day: string): string {
    const { min = WIDEST.min, max = WIDEST.max } = this.days.bounds.current
    return day < min ? min : day > max ? max : day
  }

  canPick(day: string): boolean {
    const range = rangeBetween(this.anchor.get() ?? day, day)
    return this.days.isInBounds(day) && !this.days.unavailableIn(range)
  }

  /** Moves the cursor as near to a day as it may go, and turns to its month if need be. */
  moveTo(wanted: string): void {
    const day = this.within(wanted)
    batch(() => {
      this.cursor.set(day)
      this.hovered.set(undefined)
      if (day < isoOf(this.month(0))) this.first.set(day)
      else if (day >= isoOf(this.month(this.count()))) {
        this.first.set(isoOf(this.dateOf(day).subtract({ months: this.count() - 1 })))
      }
    })
  }

  /** Whether there is a day within the bounds before (-1) or after (1) those on show. */
  canTurn(way: number): boolean {
    const beyond = way < 0 ? this.month(0).subtract({ days: 1 }) : this.month(this.count())
    return this.within(isoOf(beyond)) === isoOf(beyond)
  }

  /** Turns by some months or years, and takes the cursor along. */
  turn(by: { months?: number; years?: number }): void {
    batch(() => {
      this.first.set(isoOf(this.month(0).add(by)))
      this.moveTo(isoOf(this.dateOf(this.cursor.value).add(by)))
    })
  }

  /** Picks a day. Returns what has been chosen, unless that was only the first end of a range. */
  pick(day: string): DateRange | undefined {
    const anchor = this.anchor.value
    const isFirstEnd = this.days.isRange && !anchor
    batch(() => {
      this.anchor.set(isFirstEnd ? day : undefined)
      this.moveTo(day)
    })
    return isFirstEnd ? undefined : rangeBetween(anchor ?? day, day)
  }
}
