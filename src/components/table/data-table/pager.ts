import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide'
import { h } from '../../../dom/h.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button } from '../../actions/button/button.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import type { TableView } from './view.js'

/** Says which rows show, and turns the page. */
export function tablePager<Row>({ table, part }: TableView<Row>): HTMLElement {
  const { paging, rows } = table
  const { page, pageCount, start, end } = paging
  const rowRange = kitText('rowRange', en.rowRange)
  const range = (): string =>
    end.current > start.current
      ? rowRange()(start.current + 1, end.current, rows.count.current)
      : ''

  function turner(label: () => string, node: IconNode, target: () => number): HTMLElement {
    const leadsNowhere = (): boolean =>
      target() === page.current || target() < 1 || target() > pageCount.current
    function turn(): void {
      if (leadsNowhere()) return
      paging.goTo(target())
      table.announce(range())
    }
    return button(
      {
        variant: 'ghost',
        color: 'neutral',
        size: 'small',
        'data-icon-only': true,
        'aria-label': label,
        // Not `disabled`, which would drop the focus on the last page.
        'aria-disabled': leadsNowhere,
        onClick: turn,
      },
      icon(part('pageIcon'), node),
    )
  }

  return h.div(
    part('pager'),
    h.span(part('pageText'), range),
    turner(kitText('firstPage', en.firstPage), ChevronsLeft, () => 1),
    turner(kitText('previousPage', en.previousPage), ChevronLeft, () => page.current - 1),
    turner(kitText('nextPage', en.nextPage), ChevronRight, () => page.current + 1),
    turner(kitText('lastPage', en.lastPage), ChevronsRight, () => pageCount.current),
  )
}
