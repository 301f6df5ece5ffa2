import { aFunction, oneOf, reactive } from '../../../core/kinds.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { CommonProps, Listeners } from '../../../dom/props.js'
import { cursorCell, operateCalendar } from '../../../headless/dates/calendar-grid.js'
import { CalendarState, type MonthOptions } from '../../../headless/dates/calendar-state.js'
import { type DateRange, type DayOptions, Days } from '../../../headless/dates/days.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { formInputs, type FormEntryProps } from '../../../headless/field/form-inputs.js'
import type { ValueProps } from '../../../headless/field/value.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { stateAttributes } from '../control-props.js'
import { calendarRecipe } from './calendar.recipe.js'
import { months } from './months.js'

/** `T` is an ISO day, or a `DateRange` with `range`. */
export interface CalendarProps<T extends string | DateRange = string>
  extends
    CommonProps<HTMLDivElement>,
    Omit<Listeners<HTMLDivElement>, 'onChange'>,
    ValueProps<T | null>,
    DayOptions,
    MonthOptions,
    ControlStates,
    FormEntryProps {
  /**
   * The size of the days and their text.
   * @default 'normal'
   */
  size?: SizeOf<typeof calendarRecipe>
  /**
   * The colour scheme of the chosen days.
   * @default 'primary'
   */
  color?: Look['color']
}

/** A month to pick a day from. Its value is ISO text such as `'2024-03-01'`, or `null`. */
export function calendar(props?: CalendarProps & { range?: false }): HTMLDivElement
/** A month to pick a first and a last day from. */
export function calendar(props: CalendarProps<DateRange> & { range: true }): HTMLDivElement
export function calendar(given: CalendarProps | CalendarProps<DateRange> = {}): HTMLDivElement {
  checkControl(
    'calendar',
    given,
    {},
    {
      isUnavailable: aFunction,
      firstDayOfWeek: reactive(oneOf('sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat')),
    },
  )
  const props = given as CalendarProps<string | DateRange>
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const { range, min, max, isUnavailable, unbroken, size, color, ...more } = others
  const { months: count, firstDayOfWeek, startAt, name, form, ...rest } = more
  const part = calendarRecipe({ size, color })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const days = new Days('calendar', props)
  const state = new CalendarState(days, props)

  const root = h.div(
    { role: 'group', ...stateAttributes(control), ...rootProps(part('root'), rest) },
    months({ part, state, control }),
  )
  control.attach(root, {
    value: days.value,
    isEmpty: () => !days.chosen.current,
    error: () => days.problem(days.chosen.current),
    focus: () => cursorCell(root),
    onReset: () => state.anchor.set(undefined),
  })
  root.append(
    operateCalendar(root, state, control, days.change),
    ...formInputs(control, { name, form, values: () => days.entries(days.chosen.current) }),
  )
  return root
}
