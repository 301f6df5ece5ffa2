import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { formControl } from '../../forms/form-control/form-control.js'
import { inputField } from '../../forms/input-field/input-field.js'
import type { HeaderTool } from '../data-table/column.js'
import { filterPopover } from './filter-popover.js'

/** A column's `filter` that keeps the rows whose cell contains a text. */
export function textFilter(): HeaderTool {
  return (table, column) =>
    filterPopover(table, column, 'text', (filter) =>
      formControl(
        { label: kitText('filterContains', en.filterContains) },
        inputField({
          size: 'small',
          value: () => filter.current?.text ?? '',
          onChange: (text) => filter.set({ type: 'text', text }),
        }),
      ),
    )
}
