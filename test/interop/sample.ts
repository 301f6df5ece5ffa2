// Nearly every component, for a look at what a page's own styles do to them.
import { Inbox } from 'lucide'
import * as ui from 'tinct-ui'
import { locationField } from 'tinct-ui/map'
import { richText, richTextField } from 'tinct-ui/rich-text'

const items = ['Small', 'Medium', 'Large']
const sections = items.map((label) => ({ value: label, label, title: label, content: () => label }))
const links = items.map((label) => ({ label, href: `#${label}` }))
const PROSE =
  '<h2>Plan</h2><p><b>Read</b> <a href="#">this</a> <code>now</code></p><ul><li>One<ol><li>Two</ol></ul>' +
  '<blockquote>Three</blockquote><pre>Four</pre>'

const content = () => [
  ui.heading({ level: 2 }, 'Orders'),
  ui.text('Press ', ui.kbd('Mod+K'), ' for ', ui.code('search'), ui.link({ href: '#' }, 'Help')),
  ui.flex(
    { gap: 'small', align: 'center', wrap: 'wrap' },
    ui.button({ icon: Inbox }, 'Save'),
    ui.button({ variant: 'outline', href: '#' }, 'Open'),
    ui.button({ disabled: true }, 'Send'),
    ui.badge('New'),
    ui.tag({ onRemove() {} }, 'Red'),
    ui.avatar({ name: 'Ada Lovelace' }),
    ui.spinner(),
  ),
  ui.divider(),
  ui.alert({ title: 'Late' }, 'It ships on Monday.'),
  ui.card({ title: 'Rotterdam', description: 'Warehouse' }, 'Text'),
  ui.codeBlock('npm test'),
  ui.dataList({ items: [{ label: 'Status', value: 'Paid' }] }),
  ui.progress({ 'aria-label': 'Upload', value: 40 }),
  ui.emptyState({ title: 'Nothing yet', icon: Inbox }),
  richText({ value: PROSE }),
]

const controls = () => [
  ui.inputField({ type: 'search', placeholder: 'Search' }),
  ui.textArea({ value: 'Text' }),
  ui.numberField({ value: 3 }),
  ui.selectField({ items, value: 'Small' }),
  ui.nativeSelect({ items, value: 'Small', disabled: true }),
  ui.nativeSelect({ items, multiple: true }),
  ui.checkboxGroup({ items, value: ['Small'] }),
  ui.radioGroup({ items, value: 'Small' }),
  ui.segmentedControl({ items, value: 'Small' }),
  ui.toggleSwitch({ value: true }, 'On'),
  ui.slider({ value: 30 }),
  ui.rating({ value: 3 }),
  ui.pinField({ length: 4 }),
  ui.tagsField({ value: items }),
  ui.dateField({ value: '2027-03-17' }),
  ui.calendar({ value: '2027-03-17', disabled: true }),
  ui.fileField({}),
  richTextField({ value: '<p>Text</p>' }),
  locationField({}),
]

const navigation = () => [
  ui.breadcrumb({ items: links }),
  ui.tabs({ label: 'Sizes', items: sections }),
  ui.accordion({ items: sections, value: 'Small' }),
  ui.steps({ items: sections, value: 1 }),
  ui.pagination({ pageCount: 9, value: 2 }),
  ui.tree({ label: 'Sizes', items, itemKey: String, itemFormat: String }),
  ui.dataTable({
    label: 'Sizes',
    rows: items.map((name) => ({ name })),
    rowId: ({ name }) => name,
    columns: [{ field: 'name', title: 'Name' }],
    selection: { mode: 'multi' },
    toolbar: ui.tableToolbar(),
  }),
]

/** A page of components. */
export function components() {
  const fields = controls().map((control) =>
    ui.formControl({ label: 'Label', helperText: 'Help' }, control),
  )
  return ui.appFrame(
    { brand: 'Shop', navigation: () => ui.navBar({ items: links }) },
    ui.grid({ columns: 3, align: 'start' }, content(), fields, navigation()),
  )
}

/** Views of overlays. Each is open at first, or once its button has been clicked. */
export const overlays = {
  menu: () =>
    ui.menu({ trigger: ui.button('Edit') }, () => ui.menuItem({ shortcut: 'Mod+C' }, 'Copy')),
  modal: () => ui.modal({ title: 'Edit', open: true }, () => ui.text('Text')),
  drawer: () => ui.drawer({ title: 'Edit', open: true }, () => ui.text('Text')),
  commandPalette: () => ui.commandPalette({ open: true, items: links }),
  colorField: () =>
    ui.colorField({ 'aria-label': 'Colour', value: '#ff0000', swatches: ['#ff0000'] }),
}
