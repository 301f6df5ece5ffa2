import { FilterModule, SortModule, Tabulator } from 'tabulator-tables'
import 'tabulator-tables/dist/css/tabulator.css'
import { collator, FIELDS, HEIGHT } from './places.js'

Tabulator.registerModule([SortModule, FilterModule])

export function start(root) {
  let table
  return {
    mount(data) {
      const host = root.appendChild(document.createElement('div'))
      const sorters = { name: collator.compare, lat: (a, b) => a - b }
      const columns = FIELDS.map((field) => ({ field, title: field, sorter: sorters[field] }))
      table = new Tabulator(host, { data, columns, height: HEIGHT, layout: 'fitColumns' })
      return new Promise((resolve) => table.on('tableBuilt', resolve))
    },
    unmount() {
      table?.destroy()
      root.replaceChildren()
    },
    sort: (field) => table.setSort(field, 'asc'),
    search: (value) => table.setFilter([FIELDS.map((field) => ({ field, type: 'like', value }))]),
    firstName: () => root.querySelector('.tabulator-row [tabulator-field=name]').textContent,
    count: () => table.getDataCount('active'),
  }
}
