import { h, storeOf, tree } from 'tinct-ui'
import { page, userEvent } from 'vitest/browser'
import { show } from '../../../support/view.js'

export const item = (name, ...children) => ({
  name,
  children: children.map((child) => (typeof child === 'string' ? { name: child } : child)),
})

export const produce = () => [
  item('Fruit', 'Apple', item('Berries', 'Currant', 'Élderberry'), 'Pear'),
  item('Herbs', 'Basil', 'Bay leaf'),
  { name: 'Nuts' },
]

export const basics = {
  label: 'Produce',
  itemKey: ({ name }) => name,
  itemFormat: ({ name }) => name,
}

/** Items as one text, such as `Herbs(Basil Mint) Nuts`. */
export function outline(items) {
  return items
    .map(({ name, children }) => (children ? `${name}(${outline(children)})` : name))
    .join(' ')
}

const nameOf = (row) => row.querySelector('[data-part=label]')?.textContent

/** Shows a tree between two buttons. */
export function showTree({ dir, open = [], ...props } = {}) {
  const items = storeOf(produce())
  const expanded = storeOf(open)
  const host = show(() =>
    h.div(
      { dir },
      h.button('Before'),
      tree({ ...basics, items, expanded, ...props }),
      h.button('After'),
    ),
  )
  const rows = (filter = '') => [...host.querySelectorAll(`[role=treeitem]${filter}`)]
  const row = (name) => rows().find((one) => nameOf(one) === name)
  return {
    host,
    items,
    expanded,
    row,
    scroller: host.querySelector('[role=tree]'),
    byRole: (name) => page.getByRole('treeitem', { name, exact: true }),
    names: (filter) => rows(filter).map(nameOf),
    toggleOf: (name) => row(name).querySelector('[data-part=toggle]'),
    focused: () => nameOf(document.activeElement),
    said: () => host.querySelector('[role=status]').textContent,
    async press(keys, from) {
      if (from) row(from).focus()
      await userEvent.keyboard(keys)
    },
  }
}
