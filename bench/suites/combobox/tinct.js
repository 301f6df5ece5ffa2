import { combobox, mount } from 'tinct-ui'

export function start(root) {
  let unmount
  return {
    mount(items) {
      const itemFormat = (place) => place.name
      const itemKey = (place) => place.id
      unmount = mount(root, () => combobox({ 'aria-label': 'Place', items, itemFormat, itemKey }))
    },
    unmount: () => unmount?.(),
  }
}
