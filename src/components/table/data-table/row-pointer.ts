import { listen } from '../../../dom/events.js'
import type { GridCell } from '../../../headless/table/grid/grid.js'
import { isFromWidget } from '../../../headless/table/grid/widgets.js'
import { titleIfCut } from '../../shared/title-if-cut.js'
import { SELECT } from './tracks.js'
import type { TableView } from './view.js'

/** Listens to the pointer on the rows of a body. Widgets in the cells keep their own clicks. */
export function listenToPointer<Row>(body: HTMLElement, view: TableView<Row>): void {
  const { grid, table, props } = view
  const { selection } = table
  let isTouch = false

  function onRow(
    type: 'click' | 'dblclick',
    handle: (row: Row, cell: GridCell, event: MouseEvent) => unknown,
  ): void {
    listen(body, type, (event) => {
      const cell = grid.cellAt(event)?.cell
      const row = cell && grid.cursor.rowAt(cell.line())
      if (cell && row !== undefined && !isFromWidget(event, body)) return handle(row, cell, event)
    })
  }

  listen(body, 'pointerdown', (event) => (isTouch = event.pointerType === 'touch'))
  listen(body, 'mousedown', (event) => {
    // Shift would select the text between two rows.
    if (!event.shiftKey || selection.mode !== 'multi' || isFromWidget(event, body)) return
    event.preventDefault()
    grid.cellAt(event)?.element.focus({ preventScroll: true })
  })

  onRow('click', (row, cell, event) => {
    const id = table.rowId(row)
    const isOnBox = cell.column === SELECT
    // A finger has no key to hold down.
    const adds =
      isOnBox || event.ctrlKey || event.metaKey || (isTouch && selection.mode === 'multi')
    if (isOnBox || view.selectsByClick) {
      if (event.shiftKey && selection.mode === 'multi') selection.extendTo(id)
      else if (adds) selection.toggle(id)
      else selection.selectOnly(id)
    }
    return isOnBox ? undefined : props.onRowClick?.(row, event)
  })

  onRow('dblclick', (row, cell, event) => {
    if (cell.column === SELECT) return
    props.onRowDoubleClick?.(row, event)
    return cell.edit ? cell.edit() : props.onRowActivate?.(row, event)
  })

  listen(body, 'pointerover', ({ target }) => {
    if (target instanceof HTMLElement && target.dataset.part === 'cell') titleIfCut(target)
  })
}
