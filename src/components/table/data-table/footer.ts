import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { FOOTER } from '../../../headless/table/grid/cursor.js'
import { type Track, trackProps } from './tracks.js'
import type { TableView } from './view.js'

/** The row of totals, which stays at the bottom. */
export function tableFooter<Row>({ table, grid, tracks, part }: TableView<Row>): HTMLElement {
  function cell(track: Track<Row>): HTMLElement {
    const definition = track.column?.definition
    const element = h.div(
      { ...part('footerCell'), ...trackProps(track), role: 'gridcell' },
      definition?.footer && (() => definition.footer?.(table.rows.matching.current)),
    )
    grid.addCell(element, { line: () => FOOTER, column: track.key })
    return element
  }

  const row = h.div(
    { ...part('footerRow'), role: 'row', 'aria-rowindex': () => table.rows.count.current + 2 },
    render(tracks, (all) => all.map(cell)),
  )
  return h.div({ ...part('footer'), role: 'rowgroup' }, row)
}
