import { inject } from '../../../core/reactive/context.js'
import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import { render } from '../../../dom/regions/render.js'
import { type SetValue, setValuesOf } from '../../../headless/table/rows/filter.js'
import { collatorOf } from '../../../headless/table/sort/compare.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { localeKey } from '../../../i18n/locale.js'
import { checkboxGroup } from '../../forms/checkbox-group/checkbox-group.js'
import { combobox } from '../../forms/combobox/combobox.js'
import type { HeaderTool } from '../data-table/column.js'
import type { ViewColumn } from '../data-table/tracks.js'
import { filterPopover } from './filter-popover.js'

/** More values than this are searched for, and not listed. */
const MOST_CHECKBOXES = 10

/** Which values a `choiceFilter` offers, and how it shows them. */
export interface ChoiceFilterOptions<Value extends SetValue = SetValue> {
  /** The values to choose from. Default: those in the rows, so a collection needs them given. */
  values?: Reactive<readonly Value[]>
  /** The text of a value. Default: that of its cells. */
  valueFormat?: (value: Value) => string
}

interface Choice {
  readonly value: SetValue
  readonly text: string
}

/** Each value in a column, with the text of the first cell that has it. */
function textsIn<Row>(
  rows: readonly Row[],
  column: ViewColumn<Row>,
  locale: string,
): Map<SetValue, string> {
  const texts = new Map<SetValue, string>()
  for (const row of rows) {
    const cell = column.valueOf(row)
    for (const value of setValuesOf(cell)) {
      if (!texts.has(value))
        texts.set(value, Array.isArray(cell) ? String(value) : column.textOf(row, locale))
    }
  }
  return texts
}

/** A column's `filter` that keeps the rows whose cell is one of the chosen values. */
export function choiceFilter<Value extends SetValue>(
  options: ChoiceFilterOptions<Value> = {},
): HeaderTool {
  const { values, valueFormat } = options
  return (table, column) =>
    filterPopover(table, column, 'set', (filter) => {
      const locale = inject(localeKey)
      const emptyValue = kitText('emptyValue', en.emptyValue)
      const texts = derived(() => textsIn(table.rows.all.current, column, locale.current))
      const choiceOf = (value: SetValue): Choice => ({
        value,
        text:
          value === null
            ? emptyValue()
            : (valueFormat?.(value as Value) ?? texts.current.get(value) ?? String(value)),
      })
      // A value that is chosen stays on offer when its last row has gone, so that it can be dropped.
      const chosenAtFirst = filter.current?.values ?? []
      const items = derived(() => {
        const choices = [
          ...new Set([...(read(values) ?? texts.current.keys()), ...chosenAtFirst]),
        ].map(choiceOf)
        const collator = collatorOf(locale.current)
        return values ? choices : choices.sort((a, b) => collator.compare(a.text, b.text))
      })
      const props = {
        'aria-label': column.title,
        size: 'small',
        items,
        itemKey: ({ value }: Choice) => JSON.stringify(value),
        itemFormat: ({ text }: Choice) => text,
        value: derived(() => (filter.current?.values ?? []).map(choiceOf)),
        onChange: (chosen: readonly Choice[]) =>
          filter.set({ type: 'set', values: chosen.map(({ value }) => value) }),
      } as const
      return render(
        () => items.current.length > MOST_CHECKBOXES,
        (isLong) =>
          isLong
            ? combobox({
                ...props,
                multiple: true,
                openDropdown: 'lazily',
                placeholder: kitText('searchRows', en.searchRows),
              })
            : checkboxGroup(props),
      )
    })
}
