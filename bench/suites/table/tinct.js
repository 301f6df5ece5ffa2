import { dataTable, mount, storeOf } from 'tinct-ui'
import { FIELDS, HEIGHT } from './places.js'

export function start(root) {
  let unmount, sorting, search
  const grid = () => root.querySelector('[role=grid]')
  return {
    mount(places) {
      sorting = storeOf([])
      search = storeOf('')
      const columns = FIELDS.map((field) => ({ field }))
      const rows = storeOf(places)
      const css = { height: HEIGHT }
      unmount = mount(root, () =>
        dataTable({ label: 'Places', rows, rowId: (row) => row.id, columns, sorting, search, css }),
      )
    },
    unmount() {
      unmount?.()
      unmount = undefined
    },
    sort: (column) => sorting.set([{ column, direction: 'asc' }]),
    search: (text) => search.set(text),
    firstName: () => root.querySelector('[aria-rowindex="2"] > *').textContent,
    count: () => grid().ariaRowCount - 1,
    grid,
  }
}
