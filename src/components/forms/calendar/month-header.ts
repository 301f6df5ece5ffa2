import { ChevronDown, ChevronLeft, ChevronRight } from 'lucide'
import { derived } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { MONTH_AND_YEAR } from '../../../headless/dates/calendar-grid.js'
import { type CalendarState, isoOf } from '../../../headless/dates/calendar-state.js'
import type { Control } from '../../../headless/field/control.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import type { calendarRecipe } from './calendar.recipe.js'

/** What the parts of a calendar share. */
export interface CalendarView {
  part: ReturnType<typeof calendarRecipe>
  state: CalendarState
  control: Control
}

/** How far the list of years reaches from the one on show. Picking its last goes further. */
const YEARS_AROUND = 100

function turnButton({ part, state, control }: CalendarView, way: 1 | -1): Child {
  return h.button(
    {
      ...part(way > 0 ? 'next' : 'previous'),
      type: 'button',
      disabled: control.disabled,
      'aria-label':
        way > 0 ? kitText('nextMonth', en.nextMonth) : kitText('previousMonth', en.previousMonth),
      // `disabled` would drop the focus at the last month.
      'aria-disabled': () => !state.canTurn(way) || undefined,
      onClick: () => state.canTurn(way) && state.turn({ months: way }),
    },
    icon(way > 0 ? ChevronRight : ChevronLeft),
  )
}

/** The month or the year of a heading, over which lies a native list of the others. */
function jump(view: CalendarView, index: number, field: 'month' | 'year'): Child {
  const { part, state, control } = view
  const shown = (): number => state.month(index)[field]
  const nameOf = (number: number): string =>
    state.format(
      { [field]: MONTH_AND_YEAR[field] },
      isoOf(state.month(index).set({ [field]: number })),
    )

  function numbers(): number[] {
    const month = state.month(index)
    const span = { years: field === 'year' ? YEARS_AROUND : 1 }
    const [first = 1, last = 12] = [month.subtract(span), month.add(span)].map((far) => {
      const edge = state.dateOf(state.within(isoOf(far)))
      return field === 'year' || edge.year === month.year ? edge[field] : undefined
    })
    const from = Math.min(first, shown())
    return Array.from({ length: Math.max(last, shown()) - from + 1 }, (_, at) => from + at)
  }

  // The months of one year share their list of years.
  const listed = derived(() => `${state.days.locale.current} ${numbers().join()}`)
  const option = (number: number): Child =>
    h.option({ value: String(number), selected: () => number === shown() }, nameOf(number))
  const list = h.select(
    {
      ...part('jumpList'),
      // It belongs to no form, whose reset would take it away from the month on show.
      form: '',
      disabled: control.disabled,
      'aria-label':
        field === 'year' ? kitText('yearList', en.yearList) : kitText('monthList', en.monthList),
      onChange: () => state.turn({ [`${field}s`]: Number(list.value) - shown() }),
    },
    render(listed, () => numbers().map(option)),
  )
  return h.span(
    part('jump'),
    h.span({ ...part('jumpText'), 'aria-hidden': true }, () => nameOf(shown())),
    icon(part('jumpIcon'), ChevronDown),
    list,
  )
}

/** The heading of one month. The first has the button that turns back, and the last the other. */
export function monthHeader(view: CalendarView, index: number, isLast: boolean): Child {
  const { part, state } = view
  const yearLeads = (): boolean =>
    state
      .formatter(MONTH_AND_YEAR)
      .formatToParts(0)
      .find(({ type }) => type === 'year' || type === 'month')?.type === 'year'
  const jumps = (isYearFirst: boolean): Child =>
    (isYearFirst ? (['year', 'month'] as const) : (['month', 'year'] as const)).map((field) =>
      jump(view, index, field),
    )
  return h.div(
    part('header'),
    index === 0 && turnButton(view, -1),
    h.div(part('title'), render(yearLeads, jumps)),
    isLast && turnButton(view, 1),
  )
}
