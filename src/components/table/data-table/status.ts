import { CircleAlert, Inbox, SearchX } from 'lucide'
import { read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { isCollection } from '../../../headless/table/rows/remote.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button } from '../../actions/button/button.js'
import { icon } from '../../content/icon/icon.js'
import { spinner } from '../../content/spinner/spinner.js'
import type { Table } from './column.js'
import type { TableView } from './view.js'

/** Whether a search or a filter is in force. */
function isFiltered<Row>({ query }: Table<Row>): boolean {
  return query.search.current !== '' || Object.keys(query.filters.current).length > 0
}

/** Says why rows are missing: there are none, none match, or they are loading or have failed. */
export function tableStatus<Row>(view: TableView<Row>, isBusy: () => boolean): Child {
  const { table, grid, part, props } = view
  const hasRows = (): boolean => grid.cursor.count > 0

  function action(label: () => string, run: () => unknown): Child {
    const onClick = (): unknown => {
      grid.focus() // The button is about to go.
      return run()
    }
    return button({ variant: 'outline', color: 'neutral', size: 'small', onClick }, label)
  }

  function failed(): Child {
    const rowsFailed = kitText('rowsFailed', en.rowsFailed)
    const text = (): string => {
      const given = read(props.error)
      return typeof given === 'string' && given ? given : rowsFailed()
    }
    function retry(): unknown {
      table.rows.retry()
      return props.onRetry?.()
    }
    return h.div(
      { ...part('status'), 'data-beside-rows': hasRows },
      icon({ ...part('statusIcon'), color: 'danger' }, CircleAlert),
      h.span({ role: 'alert' }, text),
      (props.onRetry || isCollection(props.rows)) &&
        action(kitText('retrySearch', en.retrySearch), retry),
    )
  }

  const views = {
    failed,
    loading: () => h.div(part('status'), spinner(part('statusIcon'))),
    unmatched: () =>
      h.div(
        part('status'),
        icon(part('statusIcon'), SearchX),
        h.span(kitText('noMatchingRows', en.noMatchingRows)),
        action(kitText('clearFilters', en.clearFilters), () => table.clearFilters()),
      ),
    empty: () =>
      h.div(
        part('status'),
        props.empty?.() ?? [icon(part('statusIcon'), Inbox), h.span(kitText('noRows', en.noRows))],
      ),
  }

  function state(): keyof typeof views | undefined {
    if (read(props.error) || table.rows.failure.current) return 'failed'
    if (hasRows()) return undefined
    if (isBusy()) return 'loading'
    return isFiltered(table) && table.rows.total.current !== 0 ? 'unmatched' : 'empty'
  }
  return render(state, (name) => name && views[name]())
}
