import { ArrowUp } from 'lucide'
import { derived, type Readable } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { sidewaysOf } from '../../../headless/direction.js'
import { reorderByPointer, resizeByPointer } from '../../../headless/table/grid/column-drag.js'
import { HEADER } from '../../../headless/table/grid/cursor.js'
import * as en from '../../../i18n/english/index.js'
import { formatNumber } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { columnActions } from './column-actions.js'
import type { SortControl } from './props.js'
import { selectBox } from './select-box.js'
import { toolView } from './tool-view.js'
import { EXPAND, type Track, trackProps, type ViewColumn } from './tracks.js'
import { directionOf, type TableView } from './view.js'

const KEY_STEP = 16

/** Unlike the cells below it, a header stays the same element when its column moves. */
function placeProps<Row>(track: Readable<Track<Row>>): HtmlProps<HTMLDivElement> {
  const now = derived(() => trackProps(track.current))
  return {
    role: 'columnheader',
    'aria-colindex': () => now.current['aria-colindex'],
    'data-align': () => now.current['data-align'],
    'data-pinned': () => now.current['data-pinned'],
    'data-edge': () => now.current['data-edge'],
    style: { '--tinct-table-inset': () => track.current.inset },
  }
}

function sortButton<Row>({ part }: TableView<Row>, control: SortControl): Child {
  return h.button(
    { ...part('sortButton'), type: 'button', onClick: (event) => control.sort(event.shiftKey) },
    control.title,
    h.span(
      { ...part('sortMark'), 'aria-hidden': true },
      icon(ArrowUp),
      formatNumber(control.priority),
    ),
  )
}

function columnHeader<Row>(
  view: TableView<Row>,
  track: Readable<Track<Row>>,
  column: ViewColumn<Row>,
): HTMLElement {
  const { table, grid, part, props } = view
  const { id, definition } = column
  const { sortable = column.hasValue, resizable = true, filter, header } = definition
  const actions = columnActions(table, column)
  const plan = table.query.sorting
  const step = derived(() => plan.current.findIndex((key) => key.column === id))
  const control: SortControl = {
    title: h.span(part('title'), header ? header() : column.title),
    direction: derived(() => directionOf(table, id)),
    priority: derived(() => (plan.current.length > 1 && step.current + 1) || undefined),
    sort: (additive) => table.sortBy(id, additive),
  }
  const sortControl = props.sortControl ?? ((given) => sortButton(view, given))
  const tools =
    (filter || props.columnMenu) &&
    h.span(
      part('tools'),
      toolView('filter', 'textFilter', filter?.(table, column)),
      toolView('columnMenu', 'tableColumnMenu', props.columnMenu?.(table, column)),
    )
  const handle = resizable && h.span({ ...part('resizer'), 'aria-hidden': true })

  const element = h.div(
    {
      ...part('headerCell'),
      ...placeProps(track),
      'data-column': id,
      'data-sorted': control.direction,
      // The buttons in it are no part of its name. A header of an app's own may have no text.
      'aria-label': column.title,
      // ARIA wants it on one header at a time.
      'aria-sort': () => (step.current === 0 ? `${control.direction.current}ending` : undefined),
    },
    sortable ? sortControl(control) : control.title,
    tools,
    handle,
  )

  function onKey(event: KeyboardEvent): boolean {
    const way = event.shiftKey ? sidewaysOf(event) : 0
    if (way && (event.ctrlKey || event.metaKey)) {
      actions.move(way)
      grid.focus()
    } else if (way && resizable) {
      actions.widen(element, (track.current.pinned === 'end' ? -way : way) * KEY_STEP)
    } else if (sortable && (event.key === 'Enter' || event.key === ' ')) {
      control.sort(event.shiftKey)
    } else if (tools && event.altKey && event.key.startsWith('Arrow') && !sidewaysOf(event)) {
      const buttons = tools.querySelectorAll('button')
      buttons[event.key === 'ArrowDown' ? buttons.length - 1 : 0]?.click()
    } else {
      return false
    }
    return true
  }

  grid.addCell(element, { line: () => HEADER, column: id, onKey })
  reorderByPointer(element, table.columns, actions.announcePlace)
  if (handle) resizeByPointer(handle, element, table.columns)
  return element
}

function addedHeader<Row>(view: TableView<Row>, track: Readable<Track<Row>>): HTMLElement {
  const { table, grid, part, props } = view
  const { selection } = table
  const { key } = track.current
  const selectsAll = key !== EXPAND && selection.mode === 'multi'
  const name =
    key === EXPAND
      ? kitText('detailsColumn', en.detailsColumn)
      : kitText('selectionColumn', en.selectionColumn)
  const element = h.div(
    { ...part('headerCell'), ...placeProps(track), 'data-added': true },
    selectsAll
      ? selectBox({
          label: kitText('selectAllRows', en.selectAllRows),
          color: props.color,
          checked: () => selection.coverage.current === 'all',
          mixed: () => selection.coverage.current === 'some',
          onToggle: () => selection.toggleAll(),
        })
      : h.span(part('hiddenText'), name),
  )
  function onKey({ key }: KeyboardEvent): boolean {
    if (selectsAll && key === ' ') selection.toggleAll()
    return key === ' '
  }
  grid.addCell(element, { line: () => HEADER, column: key, onKey })
  return element
}

/** The row of titles, which stays at the top. */
export function tableHeader<Row>(view: TableView<Row>, isBusy: () => boolean): HTMLElement {
  const { part, tracks } = view
  return h.div(
    { ...part('header'), role: 'rowgroup' },
    h.div(
      { ...part('headerRow'), role: 'row', 'aria-rowindex': 1 },
      renderEach(tracks, { key: ({ column, key }) => column ?? key }, (track) => {
        const { column } = track.current
        return column ? columnHeader(view, track, column) : addedHeader(view, track)
      }),
    ),
    renderIf(isBusy, () => h.div({ ...part('progress'), 'aria-hidden': true })),
  )
}
