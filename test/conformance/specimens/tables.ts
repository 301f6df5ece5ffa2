import {
  button,
  dataTable,
  dateFilter,
  inputField,
  rangeFilter,
  choiceFilter,
  tableColumnMenu,
  tableToolbar,
  textFilter,
} from 'tinct-ui'
import { closedAndOpened } from './control.js'

function tableOf({ store, text }, rows, props) {
  return dataTable({
    label: text('label'),
    rows: store('rows', rows),
    rowId: (row) => row.id,
    columns: [{ field: 'name', title: 'Name' }],
    ...props,
  })
}

const table = (rows, props) => ({
  view: (given) => tableOf(given, rows(given), props(given)),
  scrolls: true,
})

const oneRow = () => [{ id: 1, name: 'Ada' }]
const noRows = () => []

/** A tool that comes and goes in the header of a table that stays. */
function headerTool(make, value = () => 1) {
  const around = (place, given) =>
    tableOf(given, [{ id: 1, name: value(given) }], {
      columns: [{ field: 'name', title: given.text('title'), filter: place }],
    })
  const view = (given, ...tableAndColumn) => make(given)(...tableAndColumn)
  return closedAndOpened({ around, view, scrolls: true }, 'button')
}

const toolbar = {
  around: (place, given) =>
    tableOf(given, oneRow(), {
      columns: [{ field: 'name', title: given.text('title') }],
      toolbar: place,
    }),
  view: ({ text }, state) =>
    tableToolbar({ actions: () => button({ size: 'small' }, text('actions')) })(state),
  scrolls: true,
}

export const tables = {
  dataTable: [
    table(
      // An id and a column's id are text too, and find their way into attributes.
      ({ string }) => [{ id: string('cell'), name: `${string('cell')} ${string('search')}` }],
      ({ store, string, text }) => ({
        columns: [{ id: string('cell'), field: 'name', title: text('columns.title') }],
        selection: { mode: 'multi', value: store('selected', []) },
        sorting: store('sorting', [{ column: string('cell'), direction: 'asc' }]),
        search: text('search'),
        filters: store('filters', {}),
        layout: store('layout', {}),
      }),
    ),
    table(oneRow, ({ store, string, text }) => ({
      columns: [
        {
          field: 'name',
          title: 'Name',
          wrap: true,
          format: () => string('columns.format'),
          header: () => text('columns.header'),
          footer: () => text('columns.footer'),
          editor: inputField,
        },
        { id: 'own', title: 'Own', cell: () => text('columns.cell') },
      ],
      detail: () => text('detail'),
      expanded: store('expanded', [1]),
    })),
    table(noRows, ({ text }) => ({
      empty: () => text('empty'),
      toolbar: () => text('toolbar'),
      sortControl: () => button({ size: 'small' }, text('sortControl')),
    })),
    table(noRows, ({ store, text }) => ({
      error: text('error'),
      onRetry() {},
      pageSize: 10,
      page: store('page', 1),
    })),
  ],
  tableToolbar: closedAndOpened(toolbar, '[aria-haspopup=menu]'),
  tableColumnMenu: headerTool(tableColumnMenu),
  textFilter: headerTool(textFilter),
  rangeFilter: headerTool(() => rangeFilter()),
  dateFilter: headerTool(dateFilter, () => '2024-03-01'),
  choiceFilter: [
    ...headerTool(
      () => choiceFilter(),
      ({ string }) => string('cell'),
    ),
    ...headerTool(({ store, string }) =>
      choiceFilter({ values: store('values', [1]), valueFormat: () => string('valueFormat') }),
    ),
  ],
}
