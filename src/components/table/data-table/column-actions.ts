import { resizer } from '../../../headless/table/grid/column-drag.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Table } from './column.js'
import type { ViewColumn } from './tracks.js'

/** What keys and a menu can do to a column. Each change is announced. */
export interface ColumnActions {
  canMove(way: number): boolean
  /** Changes places with the next visible column, or with -1 the one before. */
  move(way: number): void
  readonly announcePlace: () => void
  widen(header: HTMLElement, pixels: number): void
}

export function columnActions<Row>(
  table: Table<Row>,
  { id, title }: ViewColumn<Row>,
): ColumnActions {
  const { columns, announce } = table
  const moved = kitText('rowMoved', en.rowMoved)
  const columnWidth = kitText('columnWidth', en.columnWidth)
  const index = (): number => columns.visible.current.findIndex(({ column }) => column.id === id)

  function neighbour(way: number): string | undefined {
    const [own, other] = [0, way].map((step) => columns.visible.current[index() + step])
    return other?.pinned === own?.pinned ? other?.column.id : undefined
  }
  const announcePlace = (): void => announce(moved()(index() + 1, columns.visible.current.length))

  return {
    canMove: (way) => neighbour(way) !== undefined,
    move(way) {
      if (columns.move(id, neighbour(way) ?? id)) announcePlace()
    },
    announcePlace,
    widen(header, pixels) {
      resizer(header, columns)(pixels)
      announce(columnWidth()(title(), header.offsetWidth))
    },
  }
}
