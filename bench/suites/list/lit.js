import { html, render } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import { swapped } from './swapped.js'

export function start(root) {
  let rows = []

  const remove = (id) => set(rows.filter((row) => row.id !== id))

  // White space in a template would become text nodes that the others do not have.
  // prettier-ignore
  const rowView = ({ id, label }) =>
    html`<tr><td class="id">${id}</td><td><a>${label}</a></td><td><button @click=${() => remove(id)}>Remove</button></td></tr>`

  function set(next) {
    rows = next
    // prettier-ignore
    render(html`<table><tbody>${repeat(rows, (row) => row.id, rowView)}</tbody></table>`, root)
  }

  set([])
  return {
    set,
    append: (more) => set(rows.concat(more)),
    markEveryTenth: (mark) =>
      set(rows.map((row, index) => (index % 10 ? row : { ...row, label: row.label + mark }))),
    swap: (a, b) => set(swapped(rows, a, b)),
  }
}
