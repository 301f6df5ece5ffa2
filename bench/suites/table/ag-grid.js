import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
} from 'ag-grid-community'
import { collator, FIELDS, HEIGHT } from './places.js'

const modules = [
  ClientSideRowModelModule,
  ColumnApiModule,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
]

export function start(root) {
  let api
  const firstName = () => root.querySelector('[row-index="0"] [col-id=name]')?.textContent
  return {
    async mount(rowData) {
      const host = root.appendChild(document.createElement('div'))
      host.style.height = `${HEIGHT}px`
      const columnDefs = FIELDS.map((field) => ({
        field,
        flex: 1,
        comparator: field === 'name' ? collator.compare : undefined,
      }))
      // Rows are drawn at once and not frame by frame, so that no waiting is timed.
      const drawing = { animateRows: false, suppressAnimationFrame: true }
      api = createGrid(
        host,
        { rowData, columnDefs, getRowId: ({ data }) => String(data.id), ...drawing },
        { modules },
      )
      while (!firstName()) await new Promise((resolve) => setTimeout(resolve))
    },
    unmount() {
      api?.destroy()
      root.replaceChildren()
    },
    sort: (colId) =>
      api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
    search: (text) => api.setGridOption('quickFilterText', text),
    firstName,
    count: () => api.getDisplayedRowCount(),
  }
}
