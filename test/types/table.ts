import { expectTypeOf } from 'vitest'
import {
  type Column,
  columnOf,
  dataTable,
  inputField,
  numberField,
  type Store,
  storeOf,
  toCsv,
} from 'tinct-ui'
import type { Collection } from 'tinct-ui/data'

interface City {
  id: number
  name: string
  size: number
}
declare const remote: Collection<City>
const cities = storeOf<City[]>([])
const shared = { label: 'Cities', rows: cities, rowId: (city: City) => city.id }

dataTable({
  label: 'Cities',
  rows: cities,
  rowId: (city) => city.id,
  columns: [
    { field: 'name', format: (name) => name.toUpperCase(), editor: inputField },
    { field: 'size', compare: (a, b) => a - b, editor: numberField },
    { field: 'id', cell: (row) => void expectTypeOf(row).toEqualTypeOf<Store<City>>() },
    columnOf({ id: 'half', get: (city: City) => city.size / 2, format: (half) => half.toFixed(1) }),
  ],
  selection: { mode: 'multi', value: storeOf<number[]>([]) },
  onRowActivate: (city) => city.name,
})
dataTable({
  label: 'Cities',
  rows: remote,
  rowId: (city) => city.name,
  columns: [{ field: 'size' }],
})

const columns: Column<City>[] = [{ field: 'name', cell: (row) => row.at('name') }]
toCsv(cities.current, columns)

// @ts-expect-error A row has no such field.
dataTable({ ...shared, columns: [{ field: 'land' }] })
// @ts-expect-error A number is not edited as text.
dataTable({ ...shared, columns: [{ field: 'size', editor: inputField }] })
// @ts-expect-error The ids are numbers.
dataTable({ ...shared, columns, selection: { mode: 'multi', value: storeOf<string[]>([]) } })
// @ts-expect-error One id is no list.
dataTable({ ...shared, columns, selection: { mode: 'single', value: storeOf<number[]>([]) } })
