import { derived } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import * as en from '../../i18n/english/index.js'
import { dateFormat } from '../../i18n/intl.js'
import { kitText } from '../../i18n/kit-texts.js'
import { unreadableDate } from '../../i18n/lens-texts.js'
import { numericDate, parseDate } from '../../i18n/parse-date.js'
import { bindTypedValue, type Notation, type TypedValue } from '../entry/typed-value.js'
import type { Control } from '../field/control.js'
import type { DateRange, Days } from './days.js'

/** The order and the signs of a date in the locale, such as `mm/dd/yyyy`. */
export function datePattern({ locale }: Days): () => string {
  const letters: Record<string, () => string> = {
    day: kitText('dayLetters', en.dayLetters),
    month: kitText('monthLetters', en.monthLetters),
    year: kitText('yearLetters', en.yearLetters),
  }
  return () =>
    dateFormat(locale.current, numericDate(locale.current))
      .formatToParts(0)
      .map(({ type, value }) => letters[type]?.() ?? value)
      .join('')
}

function notationOf(days: Days, locale: string): Notation<DateRange> {
  return {
    format: (range) => days.entries(range).map(days.written),
    parse(texts) {
      const ends = texts.map((text) => parseDate(text, locale))
      const [start, end] = [ends[0], ends.at(-1)]
      return start && end && start <= end ? { start, end } : undefined
    },
  }
}

/**
 * Binds one input to a day, or two to a range, and attaches `control` to `element`: that input, or
 * the group around both.
 */
export function dateInput(
  control: Control,
  element: HTMLElement,
  inputs: readonly HTMLInputElement[],
  days: Days,
): TypedValue<DateRange> {
  const notADate = kitText('unreadableDate', unreadableDate)
  const incomplete = kitText('rangeIncomplete', en.rangeIncomplete)
  const reversed = kitText('rangeReversed', en.rangeReversed)
  const typed = bindTypedValue(inputs, {
    control,
    value: () => days.chosen.current,
    onChange: days.change,
    notation: derived(() => notationOf(days, days.locale.current)),
    isAllowed: (range) => !days.problem(range),
  })
  const isNoDate = (text: string): boolean => !parseDate(text, days.locale.current)

  function error(): string | undefined {
    const texts = typed.unreadable()
    if (!texts) return days.problem(typed.current())
    if (texts.filter(Boolean).some(isNoDate)) {
      const { min, max } = days.bounds.current
      return notADate()(days.written(max ?? min ?? '2024-12-31'))
    }
    return texts.every(Boolean) ? reversed() : incomplete()
  }

  control.attach(element, {
    value: days.value,
    error,
    isEmpty: days.isRange ? () => !typed.current() : undefined,
    focus: () => inputs.find((input) => isNoDate(input.value)) ?? inputs[0],
    onReset: typed.showValue,
  })
  // The browser validates a range by an unseen input, whose event does not bubble.
  listen(element, 'invalid', () => control.visits.held.set(undefined), { capture: true })
  return typed
}
