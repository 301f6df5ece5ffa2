import { watchChanges } from '../../../core/reactive/readable.js'
import { storeOf } from '../../../core/store/store-of.js'
import type { Store } from '../../../core/store/types.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { dateLens } from '../../../i18n/lenses.js'
import { formControl } from '../../forms/form-control/form-control.js'
import { inputField } from '../../forms/input-field/input-field.js'
import { numberField } from '../../forms/number-field/number-field.js'
import type { HeaderTool } from '../data-table/column.js'
import { filterPopover } from './filter-popover.js'
import { tableFilterRecipe } from './tools.recipe.js'

export interface RangeFilterOptions {
  /**
   * What the bounds are. `date` suits cells that hold a `Date` or ISO text.
   * @default 'number'
   */
  type?: 'number' | 'date'
  /** How the fields spell a number, such as `{ style: 'percent' }`. */
  formatOptions?: Intl.NumberFormatOptions
}

/** A column's `filter` that keeps the rows whose cell lies between two bounds. */
export function rangeFilter({
  type = 'number',
  formatOptions,
}: RangeFilterOptions = {}): HeaderTool {
  function control(bound: Store<number | string | null>): Child {
    if (type === 'date') {
      return inputField({
        size: 'small',
        value: (bound as Store<string | null>).map(dateLens({ optional: true })),
      })
    }
    const value = bound as Store<number | null>
    return numberField({ size: 'small', steppers: false, formatOptions, value })
  }

  return (table, column) =>
    filterPopover(table, column, 'range', (filter) => {
      function field(end: 'min' | 'max', label: () => string): Child {
        const bound = storeOf(filter.current?.[end] ?? null)
        watchChanges(bound, (value) =>
          filter.set({ ...filter.current, type: 'range', [end]: value ?? undefined }),
        )
        return formControl({ label }, control(bound))
      }
      return h.div(
        tableFilterRecipe()('range'),
        field('min', kitText('filterFrom', en.filterFrom)),
        field('max', kitText('filterTo', en.filterTo)),
      )
    })
}
