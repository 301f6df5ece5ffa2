import { Columns3, Download } from 'lucide'
import { handleError } from '../../../core/errors.js'
import { inject } from '../../../core/reactive/context.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { onCleanup } from '../../../core/reactive/scope.js'
import { storeOf } from '../../../core/store/store-of.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { DataColumn } from '../../../headless/table/column.js'
import { toCsv } from '../../../headless/table/csv.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { localeKey } from '../../../i18n/locale.js'
import { button } from '../../actions/button/button.js'
import { inputField } from '../../forms/input-field/input-field.js'
import { menu } from '../../overlays/menu/menu.js'
import type { Table } from '../data-table/column.js'
import { columnChoices } from './column-choices.js'
import { downloadCsv } from './download.js'
import { tableToolbarRecipe } from './tools.recipe.js'

/** Which tools a `tableToolbar` holds. */
export interface TableToolbarOptions {
  /**
   * Whether it has a search field.
   * @default true
   */
  search?: boolean
  /**
   * Whether it says how many rows match and are selected.
   * @default true
   */
  count?: boolean
  /**
   * Whether it has a menu that shows and hides columns.
   * @default true
   */
  columns?: boolean
  /**
   * Whether it has a button that saves the matching rows and visible columns as CSV.
   * @default true
   */
  export?: boolean
  /** The name of that file. Default: the table's label. */
  fileName?: Reactive<string>
  /** Buttons of your own, at the end. */
  actions?: () => Child
}

const QUIET = { variant: 'ghost', color: 'neutral', size: 'small' } as const

function countText<Row>({ rows, selection }: Table<Row>): () => string {
  const rowCount = kitText('rowCount', en.rowCount)
  const rowCountOf = kitText('rowCountOf', en.rowCountOf)
  const selectedCount = kitText('selectedCount', en.selectedCount)
  return () => {
    const [count, selected] = [rows.count.current, selection.ids.current.size]
    const total = rows.total.current ?? count
    if (total === 0 && (rows.loading.current || rows.failure.current)) return ''
    const counted = count < total ? rowCountOf()(count, total) : rowCount()(count)
    return selected > 0 && selection.mode === 'multi'
      ? `${counted} · ${selectedCount()(selected)}`
      : counted
  }
}

function exportButton<Row>(table: Table<Row>, fileName: Reactive<string>): Child {
  const locale = inject(localeKey)
  const state = storeOf<'idle' | 'busy' | 'failed'>('idle')
  const lifetime = new AbortController()
  onCleanup(() => lifetime.abort())

  async function save(): Promise<void> {
    state.set('busy')
    try {
      const columns = table.columns.visible.current.map(({ column }) => column.definition)
      const rows = await table.rows.fetchAll(lifetime.signal)
      downloadCsv(
        toCsv(rows, columns as DataColumn<Row>[], { locale: locale.current }),
        read(fileName),
      )
      state.set('idle')
    } catch (error) {
      if (lifetime.signal.aborted) return
      state.set('failed')
      handleError(error)
    }
  }

  return [
    renderIf(
      () => state.current === 'failed',
      () =>
        h.span(
          { ...tableToolbarRecipe()('failure'), role: 'alert' },
          kitText('exportFailed', en.exportFailed),
        ),
    ),
    button(
      { ...QUIET, icon: Download, loading: () => state.current === 'busy', onClick: save },
      kitText('exportRows', en.exportRows),
    ),
  ]
}

/** A `toolbar` for a `dataTable`: search, row count, column chooser and export. */
export function tableToolbar(options: TableToolbarOptions = {}): <Row>(table: Table<Row>) => Child {
  const { search = true, count = true, columns = true, export: exports = true } = options
  return (table) => {
    const part = tableToolbarRecipe()
    const searchRows = kitText('searchRows', en.searchRows)
    const hasFilters = (): boolean => Object.keys(table.query.filters.current).length > 0
    function clear({ currentTarget }: { currentTarget: HTMLElement }): void {
      // The button is about to go.
      currentTarget
        .closest('[data-part=dataTable]')
        ?.querySelector<HTMLElement>('[role=grid] [tabindex="0"]')
        ?.focus()
      table.clearFilters()
    }
    return h.div(
      part('root'),
      search &&
        inputField({
          css: part('search').css,
          type: 'search',
          size: 'small',
          'aria-label': searchRows,
          placeholder: searchRows,
          value: table.searchText,
          onChange: (text) => table.setSearch(text),
        }),
      count && h.span(part('count'), countText(table)),
      h.div(
        part('actions'),
        renderIf(hasFilters, () =>
          button({ ...QUIET, onClick: clear }, kitText('clearFilters', en.clearFilters)),
        ),
        columns &&
          menu(
            {
              trigger: button(
                { ...QUIET, icon: Columns3 },
                kitText('chooseColumns', en.chooseColumns),
              ),
              placement: 'bottom-end',
            },
            () => columnChoices(table),
          ),
        exports && exportButton(table, options.fileName ?? table.label),
        options.actions?.(),
      ),
    )
  }
}
