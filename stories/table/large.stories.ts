import { expect, waitFor } from 'storybook/test'
import {
  dataTable,
  link,
  rangeFilter,
  choiceFilter,
  stack,
  storeOf,
  tableColumnMenu,
  tableToolbar,
  text,
  textFilter,
} from 'tinct-ui'
import { collectionOf } from 'tinct-ui/data'
import type { Meta, Story } from '../story.js'
import { type Order, orders } from './orders.js'
import { loadPlaces, type Place } from './places.js'

export default { title: 'Table/Many rows' } satisfies Meta

/** A `play` function that waits until the grid has at least so many rows. */
function waitingFor(rows: number): Story['play'] {
  return async ({ canvas }) => {
    const count = () => Number(canvas.getByRole('grid').ariaRowCount)
    await waitFor(() => expect(count()).toBeGreaterThan(rows), { timeout: 25_000 })
  }
}

/** Sorting and searching happen in the page, by the rules of the locale. */
export const Cities: Story = {
  render() {
    const places = storeOf<Place[]>([])
    const failed = storeOf(false)
    loadPlaces().then(
      (loaded) => places.set(loaded),
      () => failed.set(true),
    )
    const degrees = { minimumFractionDigits: 3, maximumFractionDigits: 3 }

    return stack(
      { gap: 'smaller' },
      dataTable({
        label: 'Cities',
        rows: places,
        rowId: (place) => place.id,
        columns: [
          { field: 'name', title: 'Name', width: 240, pinned: 'start', filter: textFilter() },
          { field: 'country', title: 'Country', minWidth: 180, filter: choiceFilter() },
          { field: 'region', title: 'Region' },
          {
            field: 'latitude',
            title: 'Latitude',
            minWidth: 160,
            format: degrees,
            filter: rangeFilter(),
          },
          {
            field: 'longitude',
            title: 'Longitude',
            minWidth: 160,
            format: degrees,
            filter: rangeFilter(),
          },
        ],
        loading: () => places.current.length === 0 && !failed.current,
        error: failed,
        selection: { mode: 'multi' },
        toolbar: tableToolbar(),
        columnMenu: tableColumnMenu(),
        css: { height: '36rem' },
      }),
      text(
        { size: 'small', variant: 'muted' },
        'Places from ',
        link({ href: 'https://www.geonames.org' }, 'GeoNames'),
        ', under CC BY 4.0.',
      ),
    )
  },
  play: waitingFor(100_000),
}

/** Only the rows in view exist. Ctrl+End goes to the last. */
export const AMillionRows: Story = {
  render: () =>
    dataTable({
      label: 'Orders',
      rows: orders(1_000_000),
      rowId: (order) => order.id,
      columns: [
        { field: 'id', title: 'Order', width: 112, format: { useGrouping: true } },
        { field: 'product', title: 'Product' },
        { field: 'city', title: 'City' },
        { field: 'status', title: 'Status' },
        { field: 'price', title: 'Price', format: { style: 'currency', currency: 'EUR' } },
      ],
      size: 'small',
      striped: true,
      toolbar: tableToolbar({ export: false }),
      css: { height: '36rem' },
    }),
  play: waitingFor(1_000_000),
}

/** A collection sorts, filters and pages by itself. This one stands in for a slow server. */
export const FromAServer: Story = {
  render() {
    const stored = orders(20_000)
    const rows = collectionOf<Order>(async ({ search, sorting: [key], start, end }) => {
      await new Promise((resolve) => setTimeout(resolve, 400))
      const found = stored.filter(({ product }) =>
        product.toLowerCase().includes(search.toLowerCase()),
      )
      if (key) {
        const [field, sign] = [key.column as keyof Order, key.direction === 'asc' ? 1 : -1]
        found.sort((a, b) => sign * (a[field] < b[field] ? -1 : Number(a[field] > b[field])))
      }
      return { items: found.slice(start, end), total: found.length }
    })

    return dataTable({
      label: 'Orders',
      rows,
      rowId: (order) => order.id,
      columns: [
        { field: 'id', title: 'Order', width: 96 },
        { field: 'product', title: 'Product' },
        { field: 'city', title: 'City' },
        { field: 'quantity', title: 'Quantity' },
      ],
      toolbar: tableToolbar({ export: false }),
      css: { height: '30rem' },
    })
  },
  play: waitingFor(20_000),
}
