import { mount, tree } from 'tinct-ui'

export function start(root) {
  let unmount
  return {
    mount(items) {
      unmount = mount(root, () =>
        tree({
          label: 'Warehouse',
          items,
          itemKey: (item) => item.id,
          itemFormat: (item) => item.name,
          expanded: items.map((item) => item.id),
          selection: { mode: 'checkbox' },
          css: { height: '640px' },
        }),
      )
    },
    unmount: () => unmount?.(),
  }
}
