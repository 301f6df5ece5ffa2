import { clamp } from '../../../core/clamp.js'
import { listen } from '../../../dom/events.js'
import { sidewaysOf } from '../../direction.js'
import { isComposing } from '../../keys.js'
import type { TableState } from '../table-state.js'
import { FOOTER, HEADER, type Place } from './cursor.js'
import type { Grid, GridCell } from './grid.js'
import { isPressed, OWN_TABS, widgetsIn } from './widgets.js'

function withCommand(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey
}

/** Where a key moves the focus to, if it is one that does. */
function placeFor<Row>(
  event: KeyboardEvent,
  { cursor, columns, list }: Grid<Row>,
): Place | undefined {
  const { line, column } = cursor.place.current
  const keys = columns.current
  const [first = column, last = column] = [keys[0], keys.at(-1)]
  const paged = (way: number): Place => {
    const wanted = Math.min(line, cursor.count) + way * list.rowsInView()
    // Only a cursor that is in the header already stays there.
    const top = Math.min(line, 0)
    return { line: clamp(wanted, top, cursor.count - 1), column }
  }
  switch (event.key) {
    case 'ArrowDown':
      return withCommand(event) ? { line: cursor.count - 1, column } : cursor.step(1)
    case 'ArrowUp':
      return withCommand(event) ? { line: HEADER, column } : cursor.step(-1)
    case 'ArrowLeft':
    case 'ArrowRight':
      return { line, column: keys[keys.indexOf(column) + sidewaysOf(event)] ?? column }
    case 'Home':
      return { line: withCommand(event) ? HEADER : line, column: first }
    case 'End':
      return { line: withCommand(event) ? cursor.lastLine : line, column: last }
    case 'PageDown':
      return line === FOOTER ? { line, column } : paged(1)
    case 'PageUp':
      return paged(-1)
  }
  return undefined
}

/** Gives a grid the keys of the WAI-ARIA grid pattern. */
export function listenToKeys<Row>(
  element: HTMLElement,
  grid: Grid<Row>,
  { selection }: TableState<Row, unknown>,
  onActivate: ((row: Row, event: Event) => unknown) | undefined,
): void {
  const { cursor } = grid
  const currentId = (): ReturnType<typeof cursor.idAt> => cursor.idAt(cursor.place.current.line)

  function move(event: KeyboardEvent): boolean {
    const place = event.altKey ? undefined : placeFor(event, grid)
    if (!place) return false
    const from = currentId()
    grid.focus(place)
    const to = currentId()
    if (event.shiftKey && selection.mode === 'multi' && to !== undefined && to !== from) {
      selection.extendTo(to, from)
    }
    return true
  }

  function select(event: KeyboardEvent): boolean {
    const id = currentId()
    if (event.key.toLowerCase() === 'a' && withCommand(event) && selection.mode === 'multi') {
      if (selection.coverage.current !== 'all') selection.toggleAll()
      return true
    }
    if (event.key !== ' ' || selection.mode === 'none' || id === undefined) return false
    if (event.shiftKey) selection.extendTo(id)
    else selection.toggle(id)
    return true
  }

  function enter(event: KeyboardEvent, cellElement: HTMLElement, cell: GridCell): boolean {
    if (event.key !== 'Enter' && event.key !== 'F2') return false
    const [widget, ...others] = widgetsIn(cellElement)
    const row = cursor.rowAt(cell.line())
    const isEnter = event.key === 'Enter'
    if (cell.edit) {
      grid.reveal()
      cell.edit()
    } else if (widget && isEnter && others.length === 0 && isPressed(widget)) widget.click()
    else if (widget) widget.focus()
    else if (isEnter && row !== undefined) onActivate?.(row, event)
    return true
  }

  function withinCell(
    event: KeyboardEvent,
    cellElement: HTMLElement,
    widget: HTMLElement,
  ): boolean {
    if (event.key === 'Escape' || event.key === 'F2') {
      // An open list or popover closes first.
      if (
        widget.matches('[aria-haspopup][aria-expanded=true], [role=combobox][aria-expanded=true]')
      )
        return false
      grid.focus()
      return true
    }
    if (widget.closest(`[${OWN_TABS}], [role=grid]`) !== element) return false
    if (event.key !== 'Tab') return isPressed(widget) && move(event)
    const widgets = widgetsIn(cellElement)
    const next = widgets[widgets.indexOf(widget) + (event.shiftKey ? -1 : 1)]
    next?.focus()
    return next !== undefined
  }

  listen(element, 'keydown', (event) => {
    const found = grid.cellAt(event)
    if (!found || event.defaultPrevented || isComposing(event)) return
    const target = event.target as HTMLElement
    const isTaken =
      target === found.element
        ? found.cell.onKey?.(event) ||
          move(event) ||
          select(event) ||
          enter(event, target, found.cell)
        : withinCell(event, found.element, target)
    if (isTaken) event.preventDefault()
  })
}
