import {
  ArrowLeft,
  ArrowRight,
  Columns3,
  EllipsisVertical,
  EyeOff,
  FoldHorizontal,
  UnfoldHorizontal,
} from 'lucide'
import type { Child } from '../../../dom/children.js'
import { isRightToLeft } from '../../../headless/direction.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { IconNode } from '../../content/icon/icon.js'
import { menuDivider } from '../../overlays/menu/menu-group.js'
import { menuCheckbox, menuItem } from '../../overlays/menu/menu-item.js'
import { menu } from '../../overlays/menu/menu.js'
import { submenu } from '../../overlays/menu/submenu.js'
import { columnActions } from '../data-table/column-actions.js'
import type { HeaderTool, Table } from '../data-table/column.js'
import type { ViewColumn } from '../data-table/tracks.js'
import { directionOf } from '../data-table/view.js'
import { columnChoices } from './column-choices.js'
import { toolButton } from './tool-button.js'

const WIDTH_STEP = 40

function sortItems<Row>(table: Table<Row>, { id }: ViewColumn<Row>): Child {
  const item = (direction: 'asc' | 'desc', text: () => string): Child =>
    menuCheckbox(
      {
        value: () => directionOf(table, id) === direction,
        onChange: (sorts) =>
          table.setSorting(
            sorts
              ? [{ column: id, direction }]
              : table.query.sorting.current.filter((key) => key.column !== id),
          ),
      },
      text,
    )
  return [
    item('asc', kitText('sortAscending', en.sortAscending)),
    item('desc', kitText('sortDescending', en.sortDescending)),
    menuDivider(),
  ]
}

function layoutItems<Row>(table: Table<Row>, column: ViewColumn<Row>, header: HTMLElement): Child {
  const { columns } = table
  const actions = columnActions(table, column)
  const rightwards = isRightToLeft(header) ? -1 : 1
  const pinned = (): unknown => columns.all.current.find((one) => one.column === column)?.pinned

  const pin = (edge: 'start' | 'end', text: () => string): Child =>
    menuCheckbox(
      { value: () => pinned() === edge, onChange: (pins) => columns.pin(column.id, pins && edge) },
      text,
    )
  const move = (way: number, icon: IconNode, text: () => string): Child =>
    menuItem(
      { icon, disabled: () => !actions.canMove(way), onSelect: () => actions.move(way) },
      text,
    )
  const widen = (way: number, icon: IconNode, text: () => string): Child =>
    menuItem(
      { icon, closeOnSelect: false, onSelect: () => actions.widen(header, way * WIDTH_STEP) },
      text,
    )

  return [
    pin('start', kitText('pinToStart', en.pinToStart)),
    pin('end', kitText('pinToEnd', en.pinToEnd)),
    menuDivider(),
    move(-rightwards, ArrowLeft, kitText('moveLeft', en.moveLeft)),
    move(rightwards, ArrowRight, kitText('moveRight', en.moveRight)),
    column.definition.resizable !== false && [
      widen(1, UnfoldHorizontal, kitText('widenColumn', en.widenColumn)),
      widen(-1, FoldHorizontal, kitText('narrowColumn', en.narrowColumn)),
    ],
    menuDivider(),
    menuItem(
      {
        icon: EyeOff,
        disabled: () => columns.visible.current.length === 1,
        onSelect: () => columns.hide(column.id, true),
      },
      kitText('hideColumn', en.hideColumn),
    ),
    submenu({ label: kitText('chooseColumns', en.chooseColumns), icon: Columns3 }, () =>
      columnChoices(table),
    ),
  ]
}

/** A `columnMenu` for a `dataTable`: it sorts, pins, moves, resizes and hides its column. */
export function tableColumnMenu(): HeaderTool {
  return (table, column) => {
    const columnMenu = kitText('columnMenu', en.columnMenu)
    const trigger = toolButton(() => columnMenu()(column.title()), EllipsisVertical)
    const { sortable = column.hasValue } = column.definition
    return menu({ trigger, placement: 'bottom-end' }, () => [
      sortable && sortItems(table, column),
      layoutItems(table, column, trigger.closest('[role=columnheader]') as HTMLElement),
    ])
  }
}
