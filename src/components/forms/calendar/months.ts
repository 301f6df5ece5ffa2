import { derived } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { dayProps, MONTH_AND_YEAR } from '../../../headless/dates/calendar-grid.js'
import { isoOf } from '../../../headless/dates/calendar-state.js'
import { numberFormat } from '../../../i18n/intl.js'
import { type CalendarView, monthHeader } from './month-header.js'

/** Always as many, so that nothing moves when the month is turned. */
const WEEKS = 6

function times(count: number, view: (index: number) => Child): Child {
  return Array.from({ length: count }, (_, index) => view(index))
}

function monthView(view: CalendarView, index: number, count: number): Child {
  const { part, state, control } = view
  const month = derived(() => state.month(index))
  const corner = derived(() => state.weekStart(month.current))
  const weekdayName = (column: number, weekday: 'narrow' | 'short' | 'long'): string =>
    state.format({ weekday }, isoOf(corner.current.add({ days: column })))
  const isShortEnough = derived(() =>
    [0, 1, 2, 3, 4, 5, 6].every((column) => weekdayName(column, 'short').length <= 4),
  )

  function weekday(column: number): Child {
    return h.th({ ...part('weekday'), scope: 'col', abbr: () => weekdayName(column, 'long') }, () =>
      weekdayName(column, isShortEnough.current ? 'short' : 'narrow'),
    )
  }

  // The cells stay when the month is turned, and so does the focus.
  function cell(place: number): Child {
    const date = derived(() => corner.current.add({ days: place }))
    const day = derived(() => isoOf(date.current))
    const isOutside = (): boolean => date.current.month !== month.current.month
    const number = (): string => numberFormat(state.days.locale.current).format(date.current.day)
    return h.td(
      { ...part('day'), ...dayProps(state, control, () => day.current, isOutside) },
      h.span(part('number'), number),
    )
  }

  return h.div(
    { ...part('month'), 'data-beside-others': count > 1 },
    monthHeader(view, index, index === count - 1),
    h.table(
      {
        ...part('grid'),
        role: 'grid',
        'aria-label': () => state.format(MONTH_AND_YEAR, isoOf(month.current)),
        'aria-multiselectable': state.days.isRange || undefined,
        'aria-readonly': () => control.readOnly() || undefined,
      },
      h.thead(h.tr(times(7, weekday))),
      h.tbody(times(WEEKS, (week) => h.tr(times(7, (column) => cell(week * 7 + column))))),
    ),
  )
}

/** The months of a calendar, each with its heading and its grid of days. */
export function months(view: CalendarView): Child {
  return render(view.state.count, (count) => times(count, (index) => monthView(view, index, count)))
}
