import { watchChanges } from '../../../core/reactive/readable.js'
import { storeOf } from '../../../core/store/store-of.js'
import type { Store } from '../../../core/store/types.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { formControl } from '../../forms/form-control/form-control.js'
import type { HeaderTool } from '../data-table/column.js'
import { filterPopover } from './filter-popover.js'
import { tableFilterRecipe } from './tools.recipe.js'

/** A filter with a control for each end of a range. */
export function boundsFilter<Bound extends number | string>(
  control: (bound: Store<Bound | null>) => Child,
): HeaderTool {
  return (table, column) =>
    filterPopover(table, column, 'range', (filter) => {
      function field(end: 'min' | 'max', label: () => string): Child {
        const bound = storeOf((filter.current?.[end] ?? null) as Bound | null)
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
