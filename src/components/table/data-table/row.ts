import { ChevronRight } from 'lucide'
import { derived, type Readable } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render, renderIf } from '../../../dom/regions/render.js'
import type { Slot } from '../../../headless/table/grid/slots.js'
import { OWN_TABS } from '../../../headless/table/grid/widgets.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { dataCell, type RowView } from './cell.js'
import { cellMessages } from './row-messages.js'
import { selectBox } from './select-box.js'
import { EXPAND, type Track, trackProps } from './tracks.js'
import type { TableView } from './view.js'

/** The text of the row's header column, or else of its first. */
function nameOf<Row>({ tracks, locale }: TableView<Row>, row: RowView<Row>): string {
  const columns = tracks.current.flatMap(({ column }) => (column?.hasValue ? column : []))
  const column = columns.find(({ definition }) => definition.rowHeader) ?? columns[0]
  return column?.textOf(row.store.current, locale.current) || String(row.id)
}

function expander<Row>(view: TableView<Row>, row: RowView<Row>): Child {
  const detailsOf = kitText('detailsOf', en.detailsOf)
  return h.button(
    {
      ...view.part('expander'),
      type: 'button',
      'aria-label': () => detailsOf()(nameOf(view, row)),
      'aria-expanded': () => view.isExpanded(row.id),
      onClick: () => view.toggleDetail(row.id),
    },
    icon(ChevronRight),
  )
}

function selector<Row>(view: TableView<Row>, row: RowView<Row>): Child {
  const { selection } = view.table
  const selectRow = kitText('selectRow', en.selectRow)
  return selectBox({
    label: () => selectRow()(nameOf(view, row)),
    color: view.props.color,
    checked: () => row.state.selected,
    onToggle: ({ shiftKey }) => (shiftKey ? selection.extendTo(row.id) : selection.toggle(row.id)),
  })
}

/** A cell that the table adds, or any cell of a row that is not loaded. */
function plainCell<Row>(
  view: TableView<Row>,
  track: Track<Row>,
  line: () => number,
  content: Child,
): HTMLElement {
  const element = h.div(
    { ...view.part('cell'), ...trackProps(track), role: 'gridcell', 'data-added': !track.column },
    content,
  )
  view.grid.addCell(element, { line, column: track.key })
  return element
}

function cellOf<Row>(view: TableView<Row>, row: RowView<Row>, track: Track<Row>): HTMLElement {
  if (track.column) return dataCell(view, row, track, track.column)
  const content = track.key === EXPAND ? expander(view, row) : selector(view, row)
  return plainCell(view, track, row.line, content)
}

function detailCell<Row>(view: TableView<Row>, row: RowView<Row>): HTMLElement {
  const { part, grid, tracks, props } = view
  const element = h.div(
    {
      ...part('detail'),
      role: 'gridcell',
      'aria-colindex': () => tracks.current.length + 1,
      [OWN_TABS]: true,
    },
    props.detail?.(row.store),
  )
  grid.addCell(element, { line: row.line, column: undefined })
  return element
}

function rowView<Row>(
  { table, tracks }: TableView<Row>,
  row: Row,
  line: () => number,
): RowView<Row> {
  const id = table.rowId(row)
  const store = table.storeOf(row)
  const selected = derived(() => table.selection.ids.current.has(id))
  const state = {
    get row() {
      return store.current
    },
    get index() {
      return table.paging.start.current + line()
    },
    get selected() {
      return selected.current
    },
  }
  return { id, store, state, line, messageOf: table.rows.home && cellMessages(store, tracks) }
}

/** One row of the body. Until it is loaded, its cells hold grey bars. */
export function tableRow<Row>(view: TableView<Row>, slot: Readable<Slot<Row>>): HTMLElement {
  const { table, grid, tracks, part, props } = view
  const ownLine = derived(() => slot.current.line)
  const line = (): number => ownLine.current
  const given = slot.current.row
  const row = given === undefined ? undefined : rowView(view, given, line)
  const rowPart = part('row')

  function cells(all: readonly Track<Row>[]): Child {
    return all.map((track) =>
      row
        ? cellOf(view, row, track)
        : plainCell(view, track, line, track.column && h.span(part('skeleton'))),
    )
  }

  const element = h.div(
    {
      ...rowPart,
      css: row && props.rowCss ? [rowPart.css, () => props.rowCss?.(row.state)] : rowPart.css,
      role: 'row',
      'aria-rowindex': () => table.paging.start.current + line() + 2,
      'aria-selected':
        row && table.selection.mode !== 'none' ? () => row.state.selected : undefined,
      'aria-busy': row ? undefined : true,
      'data-even': props.striped === undefined ? undefined : () => line() % 2 === 1,
      'data-away': () => slot.current.away,
    },
    render(tracks, cells),
    row &&
      props.detail &&
      renderIf(
        () => view.isExpanded(row.id),
        () => detailCell(view, row),
      ),
  )
  grid.list.track(element, line)
  return element
}
