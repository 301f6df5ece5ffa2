import { combobox, nativeSelect, selectField } from 'tinct-ui'
import { controlProps, itemProps, withError } from './control.js'

const opened = (component, value, props) => ({
  view: (given) =>
    component({ ...controlProps(given, value), open: given.store('open', true), ...props(given) }),
  shows: ':popover-open',
})

const grouped = (given) => ({ ...itemProps(given), itemGroup: () => given.string('itemGroup') })

const picker = (component) => [
  opened(component, 1, grouped),
  opened(component, null, ({ text }) => ({
    items: [],
    placeholder: text('placeholder'),
    emptyText: text('emptyText'),
  })),
  opened(component, null, ({ text }) => ({ items: [1], itemLabel: () => text('itemLabel') })),
  withError(component, [1, 2], (given) => ({
    ...itemProps(given),
    multiple: true,
    clearable: true,
  })),
]

function type(host, given) {
  const input = host.querySelector('[role=combobox]')
  input.focus()
  input.value = given.string('typed')
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
}

export const pickers = {
  selectField: picker(selectField),
  combobox: [
    ...picker(combobox),
    {
      view: (given) =>
        combobox({
          ...controlProps(given, null),
          prefix: given.text('prefix'),
          items: async () => [],
          createItem: (text) => text,
          inputDebounceMillis: 0,
        }),
      use: type,
      delay: 1000,
      costly: true,
      shows: ':popover-open',
    },
  ],
  nativeSelect: [
    (given) => nativeSelect({ ...controlProps(given, 1), ...grouped(given) }),
    withError(nativeSelect, null, ({ text }) => ({ items: [1], placeholder: text('placeholder') })),
  ],
}
