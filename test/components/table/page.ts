import { dataTable, h } from 'tinct-ui'
import { page, userEvent } from 'vitest/browser'
import { show } from '../../support/view.js'

export const cities = [
  { id: 'zrh', name: 'Zürich', land: 'CH', size: 420 },
  { id: 'ber', name: 'Berlin', land: 'DE', size: 3600 },
  { id: 'brn', name: 'Bern', land: 'CH', size: 130 },
  { id: 'aar', name: 'Århus', land: 'DK', size: 290 },
]

export const columns = [
  { field: 'name', title: 'Name' },
  { field: 'land', title: 'Land' },
  { field: 'size', title: 'Size' },
]

/** Rows named `Row 0`, `Row 1` and so on. */
export const numbered = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, land: 'CH', size: id }))

export const cityTable = (props) =>
  dataTable({ label: 'Cities', rows: cities, rowId: (row) => row.id, columns, ...props })

/** Shows a table between two buttons. Returns its grid. */
export function showTable(props = {}, dir = 'ltr') {
  const host = show(() => h.div({ dir }, h.button('Before'), cityTable(props), h.button('After')))
  return host.querySelector('[role=grid]')
}

export const header = (name) => page.getByRole('columnheader', { name, exact: true })
export const cell = (name) => page.getByRole('gridcell', { name, exact: true })
export const button = (name) => page.getByRole('button', { name, exact: true })
export const press = (keys) => userEvent.keyboard(keys)

export const bodyRows = () => [
  ...document.querySelectorAll('[role=grid] > :nth-child(2) > [role=row]'),
]
export const titles = () =>
  page
    .getByRole('columnheader')
    .elements()
    .map((one) => one.ariaLabel)

/** The texts down one column, counted from 1. */
export const texts = (column = 1) =>
  bodyRows().map((row) => row.querySelector(`[aria-colindex="${column}"]`).textContent)

/** Where the focus is, as the grid tells a screen reader: `[row, column]`, counted from 1. */
export function focusedPlace() {
  const { activeElement } = document
  return [activeElement.closest('[role=row]')?.ariaRowIndex, activeElement.ariaColIndex].map(Number)
}

export const announced = () =>
  document.querySelector('[data-part=dataTable] > [role=status]').textContent

/** Waits until scrolling and measuring have had their frames. */
export async function frames(count = 3) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
}

/** Whether all of an element lies in the grid's view, below its header. */
export function isInView(element, grid) {
  const { top, bottom } = element.getBoundingClientRect()
  const viewTop = grid.firstElementChild.getBoundingClientRect().bottom
  return top >= viewTop - 1 && bottom <= grid.getBoundingClientRect().top + grid.clientHeight + 1
}
