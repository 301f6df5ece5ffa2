import type { CalendarDate } from '@internationalized/date'
import { watch, watchChanges } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import type { HtmlProps } from '../../dom/props.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { announcer } from '../announcer.js'
import { sidewaysOf } from '../direction.js'
import type { Control } from '../field/control.js'
import { isShortcut } from '../keys.js'
import { type CalendarState, isoOf } from './calendar-state.js'
import type { DateRange } from './days.js'

/** How a month is named. */
export const MONTH_AND_YEAR = { month: 'long', year: 'numeric' } as const

const FULL = { dateStyle: 'full' } as const

/** The cell of the day that has the cursor, among the descendants of `root`. */
export function cursorCell(root: Element): HTMLElement | null {
  return root.querySelector('[role=gridcell][tabindex="0"]')
}

/** The props of a day's cell. A day `outside` its grid's month never has the cursor. */
export function dayProps(
  state: CalendarState,
  control: Control,
  day: () => string,
  isOutside: () => boolean,
): HtmlProps {
  const isIn = (range: DateRange | null): boolean =>
    range !== null && day() >= range.start && day() <= range.end
  const hasCursor = (): boolean => day() === state.cursor.get() && !isOutside()
  return {
    role: 'gridcell',
    tabIndex: () => (control.disabled() ? undefined : hasCursor() ? 0 : -1),
    'aria-label': () => state.format(FULL, day()),
    'aria-selected': () =>
      state.anchor.get() ? day() === state.anchor.get() : isIn(state.days.chosen.current),
    'aria-disabled': () => control.disabled() || !state.canPick(day()) || undefined,
    'aria-current': () => (day() === state.today ? 'date' : undefined),
    'data-day': day,
    'data-outside': isOutside,
    'data-unavailable': () => state.days.isInBounds(day()) && !state.canPick(day()),
    'data-in-range': () => isIn(state.marked.current),
    'data-start': () => day() === state.marked.current?.start,
    'data-end': () => day() === state.marked.current?.end,
  }
}

function dateAfterKey(event: KeyboardEvent, state: CalendarState): CalendarDate | undefined {
  const date = state.dateOf(state.cursor.value)
  const days = sidewaysOf(event) || { ArrowDown: 7, ArrowUp: -7 }[event.key]
  if (days) return date.add({ days })
  if (event.key === 'Home') return state.weekStart(date)
  if (event.key === 'End') return state.weekStart(date).add({ days: 6 })
  return undefined
}

function dayAt({ target }: Event): string | undefined {
  return (target as Element).closest<HTMLElement>('[data-day]')?.dataset.day
}

/**
 * Gives the days in `root` their keys and lets a pointer pick them. Returns the live region that
 * tells of a new month and of a pick.
 */
export function operateCalendar(
  root: HTMLElement,
  state: CalendarState,
  control: Control,
  onPick: (range: DateRange) => void,
): HTMLElement {
  const { region, say } = announcer()
  const started = kitText('rangeStarted', en.rangeStarted)
  const selected = kitText('datesSelected', en.datesSelected)
  const focusCursor = (): void => cursorCell(root)?.focus()
  const dropAnchor = (): void => state.anchor.set(undefined)

  function pick(day: string): void {
    if (!control.editable() || !state.canPick(day)) return
    const range = state.pick(day)
    focusCursor()
    if (!range) return say(started()(state.format(FULL, day)))
    say(selected()(state.format(FULL, range.start, range.end)))
    onPick(range)
  }

  function onDayKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event
    const date = dateAfterKey(event, state)
    const way = { PageUp: -1, PageDown: 1 }[key]
    if (date) state.moveTo(isoOf(date))
    else if (way) state.turn(shiftKey ? { years: way } : { months: way })
    else if (key !== 'Enter' && key !== ' ') return
    else if (!event.repeat) pick(dayAt(event) as string)
    event.preventDefault()
    if (date || way) focusCursor()
  }

  listen(root, 'keydown', (event) => {
    if (event.key === 'Escape' && state.anchor.value) {
      event.preventDefault()
      dropAnchor()
    } else if (dayAt(event) && !isShortcut(event)) {
      onDayKey(event)
    }
  })
  listen(root, 'click', (event) => {
    const day = dayAt(event)
    if (!day || control.disabled()) return
    if (control.editable() && state.canPick(day)) return pick(day)
    if (state.days.isInBounds(day)) state.moveTo(day)
    focusCursor()
  })
  listen(root, 'pointermove', (event) => state.hovered.set(dayAt(event)))
  listen(root, 'pointerleave', () => state.hovered.set(undefined))
  listen(root, 'focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node)) return
    // Safari does not focus a button that is clicked, but the dialog around it.
    if (!root.contains(relatedTarget) && !relatedTarget.contains(root)) dropAnchor()
  })
  watch(control.editable, dropAnchor)
  watchChanges(
    () =>
      state.format(MONTH_AND_YEAR, isoOf(state.month(0)), isoOf(state.month(state.count() - 1))),
    say,
  )
  return region
}
