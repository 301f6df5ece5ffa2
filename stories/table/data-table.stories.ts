import { Trash2 } from 'lucide'
import {
  button,
  type Column,
  columnOf,
  dataTable,
  type DataTableProps,
  dateFilter,
  formatCurrency,
  formatNumber,
  inputField,
  numberField,
  rangeFilter,
  selectField,
  choiceFilter,
  stack,
  storeOf,
  tableColumnMenu,
  tableToolbar,
  text,
  textFilter,
  validation,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { type Order, orders } from './orders.js'

export default { title: 'Table/Data table', component: dataTable } satisfies Meta

const euros = { style: 'currency', currency: 'EUR' } as const

const columns: Column<Order>[] = [
  { field: 'id', title: 'Order', width: 96 },
  { field: 'product', title: 'Product' },
  { field: 'city', title: 'City' },
  { field: 'date', title: 'Date', format: { dateStyle: 'medium' } },
  { field: 'price', title: 'Price', format: euros },
]

/** A click on a title sorts, and Shift adds a column. Drag a title to move it, or its edge to resize it. */
export const Basic: Story<Pick<DataTableProps<Order>, 'size' | 'striped' | 'hover' | 'loading'>> = {
  args: { size: 'normal', striped: false, hover: true, loading: false },
  render: (args) =>
    dataTable({
      ...args,
      label: 'Orders',
      rows: orders(8),
      rowId: (order) => order.id,
      columns,
      sorting: [{ column: 'date', direction: 'desc' }],
    }),
}

/** The toolbar, the menus and each filter are imports of their own, so a plain table has none of their code. */
export const WithTools: Story = {
  render: () =>
    dataTable({
      label: 'Orders',
      rows: orders(240),
      rowId: (order) => order.id,
      columns: [
        { field: 'product', title: 'Product', pinned: 'start', filter: textFilter() },
        { field: 'city', title: 'City', minWidth: 150, filter: choiceFilter() },
        { field: 'status', title: 'Status', minWidth: 150, filter: choiceFilter() },
        {
          field: 'date',
          title: 'Date',
          minWidth: 150,
          format: { dateStyle: 'medium' },
          filter: dateFilter(),
        },
        { field: 'price', title: 'Price', minWidth: 150, format: euros, filter: rangeFilter() },
      ],
      filters: { status: { type: 'set', values: ['Open', 'Packed'] } },
      selection: { mode: 'multi', value: [4, 9] },
      toolbar: tableToolbar(),
      columnMenu: tableColumnMenu(),
      pageSize: 10,
    }),
}

/** Enter, F2 or a double click opens a cell's editor. The messages of the rows' store show at their cells. */
export const Editable: Story = {
  render() {
    const checkOrders = validation<Order[]>((list, report) => {
      for (const order of list.elements()) {
        if (!order.data.product.trim()) report.error(order.at('product'), 'Enter a product')
        if (order.data.quantity > 20) report.warning(order.at('quantity'), 'Only 20 in stock')
      }
    })
    const rows = storeOf(orders(7), { validation: checkOrders })
    void rows.validate()
    const totalOf = (order: Order): number => order.price * order.quantity
    const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)

    return dataTable({
      label: 'Orders',
      rows,
      rowId: (order) => order.id,
      columns: [
        { field: 'product', title: 'Product', editor: inputField, footer: () => 'Total' },
        {
          field: 'status',
          title: 'Status',
          editor: (props) =>
            selectField({ ...props, items: ['Open', 'Packed', 'Shipped', 'Returned'] }),
        },
        {
          field: 'quantity',
          title: 'Quantity',
          editor: (props) => numberField({ ...props, required: true, min: 1 }),
          footer: (shown) => formatNumber(sum(shown.map((order) => order.quantity))),
        },
        {
          field: 'price',
          title: 'Price',
          format: euros,
          editor: (props) =>
            numberField({ ...props, required: true, formatOptions: euros, steppers: false }),
        },
        columnOf({
          id: 'total',
          title: 'Total',
          get: totalOf,
          format: euros,
          cellCss: ({ value }) => value > 2000 && { fontWeight: 'semiBold' },
          footer: (shown) => formatCurrency(sum(shown.map(totalOf)), 'EUR'),
        }),
        {
          id: 'actions',
          title: 'Actions',
          width: 88,
          align: 'center',
          resizable: false,
          cell: (row) =>
            button({
              variant: 'ghost',
              color: 'neutral',
              size: 'small',
              icon: Trash2,
              'aria-label': () => `Delete order ${row.current.id}`,
              onClick: () => rows.update((list) => list.filter(({ id }) => id !== row.current.id)),
            }),
        },
      ],
    })
  },
}

/** Rows take the height that they need, also among many. */
export const Details: Story = {
  render: () =>
    dataTable({
      label: 'Orders',
      rows: orders(5000),
      rowId: (order) => order.id,
      columns,
      selection: { mode: 'single', value: 4 },
      expanded: [2],
      detail: (row) =>
        stack(
          { gap: 'tiny' },
          text(
            { size: 'small', css: { fontWeight: 'medium' } },
            row.at('quantity'),
            ' × ',
            row.at('product'),
          ),
          text({ size: 'small', variant: 'muted' }, row.at('status'), ', for ', row.at('city')),
        ),
      css: { height: '26rem' },
    }),
}

/** With no rows, a table says why. */
export const States: Story = {
  render() {
    const shared = {
      rowId: (order: Order) => order.id,
      columns: columns.slice(0, 3),
      size: 'small',
    } as const
    return stack(
      dataTable({ ...shared, label: 'Empty', rows: [] }),
      dataTable({ ...shared, label: 'No match', rows: orders(3), search: 'piano' }),
      dataTable({ ...shared, label: 'Loading', rows: [], loading: true }),
      dataTable({ ...shared, label: 'Failed', rows: orders(2), error: true, onRetry: () => {} }),
    )
  },
}
