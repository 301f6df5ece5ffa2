import { Calendar } from 'lucide'
import { aFunction, oneOf, reactive } from '../../../core/kinds.js'
import { checkControl } from '../../../dom/check-props.js'
import { build } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { cursorCell, operateCalendar } from '../../../headless/dates/calendar-grid.js'
import { CalendarState, type MonthOptions } from '../../../headless/dates/calendar-state.js'
import { dateInput, datePattern } from '../../../headless/dates/date-input.js'
import { type DateRange, type DayOptions, Days } from '../../../headless/dates/days.js'
import { fieldPopup } from '../../../headless/entry/field-popup.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { formInputs } from '../../../headless/field/form-inputs.js'
import type { ValueProps } from '../../../headless/field/value.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { calendarRecipe } from '../calendar/calendar.recipe.js'
import { months } from '../calendar/months.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { focusFromFrame } from '../frame-focus.js'
import { textBox, type TextBoxProps } from '../text-box.js'
import { dateFieldRecipe } from './date-field.recipe.js'

/**
 * `T` is an ISO day, or a `DateRange` with `range`. `class`, `css`, `style` and `data-*` go on the
 * frame, and all other props on the input in it. The frame of a range is a group and takes them all.
 */
export interface DateFieldProps<T extends string | DateRange = string>
  extends TextBoxProps, ValueProps<T | null>, DayOptions, MonthOptions, ControlStates {
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof dateFieldRecipe>
}

function calendarOf(
  control: Control,
  state: CalendarState,
  onPick: (range: DateRange) => void,
): HTMLElement {
  const part = calendarRecipe()
  const root = h.div(part('root'), months({ part, state, control }))
  root.append(operateCalendar(root, state, control, onPick))
  cursorCell(root)?.setAttribute('autofocus', '')
  return root
}

/** A field for a day that is typed or picked. Its value is such as `'2024-03-01'`, or `null`. */
export function dateField(props?: DateFieldProps & { range?: false }): HTMLDivElement
/** A field for a first and a last day. */
export function dateField(props: DateFieldProps<DateRange> & { range: true }): HTMLDivElement
export function dateField(given: DateFieldProps | DateFieldProps<DateRange> = {}): HTMLDivElement {
  checkControl(
    'dateField',
    given,
    {},
    {
      isUnavailable: aFunction,
      firstDayOfWeek: reactive(oneOf('sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat')),
    },
  )
  const props = given as DateFieldProps<string | DateRange>
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const { range, min, max, isUnavailable, unbroken, size, ...more } = others
  const { months: count, firstDayOfWeek, startAt, name, form, placeholder, ...rest } = more
  const [frameProps, ownProps] = splitRootProps(rest)
  const part = dateFieldRecipe({ size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const days = new Days('dateField', props)

  const box = (own: HtmlProps<HTMLInputElement>): HTMLInputElement =>
    textBox({ form, placeholder: placeholder ?? datePattern(days), ...own, ...part('input') })
  const edge = (which: 'start' | 'end', label: () => string): HTMLInputElement =>
    box({
      'data-edge': which,
      'aria-label': label,
      'aria-required': () => control.required() || undefined,
      'aria-invalid': () => control.invalid() || undefined,
      disabled: control.disabled,
      readOnly: control.readOnly,
    })
  const inputs = range
    ? [
        edge('start', kitText('startDate', en.startDate)),
        edge('end', kitText('endDate', en.endDate)),
      ]
    : [box(ownProps)]
  const [first, second] = inputs as [HTMLInputElement, HTMLInputElement?]

  const trigger = h.button(
    {
      ...part('trigger'),
      type: 'button',
      disabled: () => !control.editable(),
      'aria-label': range
        ? kitText('chooseDates', en.chooseDates)
        : kitText('chooseDate', en.chooseDate),
    },
    icon(part('actionIcon'), Calendar),
  )
  const frame = h.div(
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    first,
    second && [h.span({ ...part('separator'), 'aria-hidden': true }, '–'), second],
    trigger,
  )
  if (range) build(frame, [{ role: 'group', ...ownProps }])

  const typed = dateInput(control, range ? frame : first, inputs, days)
  frame.append(...formInputs(control, { name, form, values: () => days.entries(typed.current()) }))
  fieldPopup({ control, frame, trigger }, (close) => {
    function onPick(picked: DateRange): void {
      typed.set(picked)
      close()
    }
    return h.div(part('panel'), calendarOf(control, new CalendarState(days, props), onPick))
  })
  return frame
}
