import { h, mount, renderEach, storeOf } from 'tinct-ui'
import { swapped } from './swapped.js'

function rowView(row) {
  return h.tr(
    h.td({ class: 'id' }, row.current.id),
    h.td(h.a(() => row.current.label)),
    h.td(h.button({ onClick: () => row.remove() }, 'Remove')),
  )
}

export function start(root) {
  const rows = storeOf([])
  mount(root, () => h.table(h.tbody(renderEach(rows, { key: (row) => row.id }, rowView))))
  return {
    set: (next) => rows.set(next),
    append: (more) => rows.update((list) => list.concat(more)),
    markEveryTenth: (mark) =>
      rows.update((list) =>
        list.map((row, index) => (index % 10 ? row : { ...row, label: row.label + mark })),
      ),
    swap: (a, b) => rows.update((list) => swapped(list, a, b)),
  }
}
