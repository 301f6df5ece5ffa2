import { check } from '../../../core/check.js'
import { aFunction, aList, anObject, aText, reactive } from '../../../core/kinds.js'
import { inject, provide } from '../../../core/reactive/context.js'
import { derived, read, watch } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { checkProps } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { aView } from '../../../dom/kinds.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { announcer } from '../../../headless/announcer.js'
import { controlValue } from '../../../headless/field/value.js'
import { ownerKey, ownerScope } from '../../../headless/portal/opener.js'
import { Grid } from '../../../headless/table/grid/grid.js'
import { listenToKeys } from '../../../headless/table/grid/keys.js'
import type { RowId } from '../../../headless/table/rows/source.js'
import { someRows } from '../../../headless/table/rows/rows-kind.js'
import { tableState, type TableState } from '../../../headless/table/table-state.js'
import { localeKey } from '../../../i18n/locale.js'
import { framePropsOf, namingPropsOf } from '../../shared/pick-props.js'
import { rootProps } from '../../shared/root-props.js'
import { announceQueries } from './announcements.js'
import type { AnyColumn, Table } from './column.js'
import { dataTableRecipe } from './data-table.recipe.js'
import { tableFooter } from './footer.js'
import { tableHeader } from './header.js'
import { tablePager } from './pager.js'
import type { DataTableProps } from './props.js'
import { listenToPointer } from './row-pointer.js'
import { tableRow } from './row.js'
import { tableStatus } from './status.js'
import { toolView } from './tool-view.js'
import { EXPAND, SELECT, tracksOf } from './tracks.js'
import type { TableView } from './view.js'

function viewOf<Row>(props: DataTableProps<Row>, table: Table<Row>): TableView<Row> {
  const { selection, detail } = props
  const { mode } = table.selection
  const selectsBy = mode !== 'none' && (selection?.by ?? (mode === 'multi' ? 'checkbox' : 'click'))
  const added = [...(selectsBy === 'checkbox' ? [SELECT] : []), ...(detail ? [EXPAND] : [])]

  const expanded = controlValue({ value: props.expanded, onChange: props.onExpandedChange }, [])
  const expandedIds = derived(() => new Set(expanded.current))
  const isExpanded = (id: RowId): boolean => detail !== undefined && expandedIds.current.has(id)

  const grid = new Grid(table, {
    columns: derived(() => [
      ...added,
      ...table.columns.visible.current.map(({ column }) => column.id),
    ]),
    hasFooter: derived(() => {
      const hasTotals = table.columns.visible.current.some(
        ({ column }) => column.definition.footer !== undefined,
      )
      return hasTotals && table.rows.count.current > 0
    }),
    isExpanded,
  })
  return {
    props,
    table,
    grid,
    tracks: tracksOf(table, added, () => grid.list.width.get()),
    part: dataTableRecipe(props),
    locale: inject(localeKey),
    selectsByClick: selectsBy === 'click',
    isExpanded,
    toggleDetail(id) {
      const others = expanded.current.filter((other) => other !== id)
      expanded.change(isExpanded(id) ? others : [...others, id])
    },
  }
}

function gridElement<Row>(view: TableView<Row>, isBusy: () => boolean): HTMLElement {
  const { props, table, grid, tracks, part } = view
  const { rows, paging, selection } = table
  const header = tableHeader(view, () => isBusy() && grid.cursor.count > 0)
  // A dialog that a cell opens outlives its row, which may scroll away or be deleted by it.
  const owner = ownerScope()
  const body = h.div(
    { ...part('body'), role: 'rowgroup' },
    provide(ownerKey, owner, () =>
      renderEach(grid.slots, { key: (slot) => slot.key }, (slot) => tableRow(view, slot)),
    ),
  )
  const element = h.div(
    {
      ...part('grid'),
      role: 'grid',
      // Or Firefox would make the scrolling box a stop for Tab.
      tabIndex: -1,
      'aria-label': props.label,
      'aria-rowcount': () =>
        isBusy() && rows.count.current === 0
          ? -1
          : rows.count.current + 1 + Number(grid.hasFooter.current),
      'aria-colcount': () => tracks.current.length + Number(props.detail !== undefined),
      'aria-multiselectable': selection.mode === 'multi' || undefined,
      // The cells that can be edited say otherwise.
      'aria-readonly': true,
      'aria-busy': () => isBusy() || undefined,
      'data-empty': () => grid.cursor.count === 0,
      'data-paged': paging.isPaged,
      'data-striped': props.striped,
      'data-hover': () => read(props.hover) ?? true,
      'data-clickable': view.selectsByClick || props.onRowClick !== undefined,
      ...namingPropsOf(props),
    },
    header,
    body,
    renderIf(grid.hasFooter, () => tableFooter(view)),
  )
  watch(tracks.variables, (values) => {
    for (const [name, value] of values) element.style.setProperty(name, value)
  })
  grid.attach(element, header, body)
  listenToKeys(element, grid, table, props.onRowActivate)
  listenToPointer(body, view)
  return element
}

/** A grid of rows that users can sort, search, select and edit. Only the rows in view exist. */
export function dataTable<Row, Id extends RowId>(given: DataTableProps<Row, Id>): HTMLDivElement {
  checkProps(
    'dataTable',
    given,
    { columns: reactive(aList), rows: someRows, rowId: aFunction },
    {
      toolbar: aFunction,
      columnMenu: aFunction,
      sortControl: aView,
      detail: aView,
      empty: aView,
      rowCss: aFunction,
      selection: anObject,
    },
  )
  const props = given as unknown as DataTableProps<Row>
  if (!props['aria-labelledby']) check('dataTable', 'label', props.label, reactive(aText))
  // Made inside a reactive child, the table must not become a reason to make it anew.
  return untracked(() => {
    const { region, say } = announcer()
    const state = tableState(props) as unknown as TableState<Row, AnyColumn<Row>>
    const table: Table<Row> = { ...state, label: () => read(props.label) ?? '', announce: say }
    const view = viewOf(props, table)
    const isBusy = (): boolean => Boolean(read(props.loading)) || table.rows.loading.current
    announceQueries(table)
    return h.div(
      rootProps(view.part('root'), framePropsOf(props)),
      toolView('toolbar', 'tableToolbar', props.toolbar?.(table)),
      gridElement(view, isBusy),
      tableStatus(view, isBusy),
      renderIf(
        () => table.paging.isPaged.current && table.rows.count.current > 0,
        () => tablePager(view),
      ),
      region,
    )
  })
}
