import TomSelect from 'tom-select/base'
import 'tom-select/dist/css/tom-select.css'

export function start(root) {
  let select
  return {
    mount(options) {
      select = new TomSelect(root.appendChild(document.createElement('select')), {
        options,
        valueField: 'id',
        labelField: 'name',
        searchField: ['name'],
        maxOptions: 20,
        // By default it waits 300 ms after a key.
        refreshThrottle: 0,
      })
    },
    unmount() {
      select?.destroy()
      root.replaceChildren()
    },
  }
}
