import { button, fileExplorer, tree } from 'tinct-ui'

const treeOf = (items, props) => (given) =>
  tree({
    label: items.length > 0 ? given.text('label') : 'Empty',
    items: given.store('items', items),
    itemKey: (item) => item.id,
    itemFormat: (item) => `Item ${item.id}`,
    itemChildren: 'children',
    expanded: given.store('expanded', [1]),
    ...props(given),
  })

const explorer = (props) => ({
  view: (given) =>
    fileExplorer({ label: given.text('label'), css: { height: '20rem' }, ...props(given) }),
  scrolls: true,
})

export const trees = {
  tree: [
    treeOf([{ id: 1, children: [{ id: 2 }] }], ({ store, string }) => ({
      itemFormat: (item) => string(`itemFormat ${item.id}`),
      selection: { mode: 'checkbox', value: store('checked', [2]) },
      reorderable: true,
      onMove() {},
    })),
    treeOf([{ id: 1 }], ({ text }) => ({ renderItem: () => text('renderItem') })),
    treeOf([], ({ text }) => ({ empty: () => text('empty') })),
    treeOf([], ({ text }) => ({ error: text('error'), onRetry() {} })),
  ],
  fileExplorer: [
    explorer(({ store, string, text }) => ({
      path: store('path', [string('path')]),
      source: async () => [{ kind: 'file', name: string('source.name'), size: 1 }],
      actions: button({ size: 'small' }, text('actions')),
    })),
    explorer((given) => ({
      source: async () => [{ kind: 'file', name: 'notes.txt' }],
      columns: [
        { id: 'own', title: given.text('columns.title'), cell: () => given.text('columns.cell') },
      ],
    })),
    explorer(({ string }) => ({
      source: () => Promise.reject(new Error('Offline')),
      errorText: () => string('errorText'),
    })),
  ],
}
