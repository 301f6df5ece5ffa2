import { RotateCcw } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { menuDivider } from '../../overlays/menu/menu-group.js'
import { menuCheckbox, menuItem } from '../../overlays/menu/menu-item.js'
import type { Table } from '../data-table/column.js'

/** The items of a menu that shows and hides a table's columns. */
export function columnChoices<Row>({ columns }: Table<Row>): Child {
  return [
    renderEach(columns.all, { key: ({ column }) => column }, (placed) => {
      const { id, title } = placed.current.column
      const isShown = (): boolean => !placed.current.hidden
      return menuCheckbox(
        {
          value: isShown,
          disabled: () => isShown() && columns.visible.current.length === 1,
          closeOnSelect: false,
          onChange: (shown) => columns.hide(id, !shown),
        },
        title,
      )
    }),
    menuDivider(),
    menuItem(
      { icon: RotateCcw, onSelect: () => columns.reset() },
      kitText('resetColumns', en.resetColumns),
    ),
  ]
}
