// Solid at its fastest: a signal for each label, `textContent` bindings and delegated events.
import { batch, createSignal, For } from 'solid-js'
import { render } from 'solid-js/web'
import { swapped } from './swapped.js'

function withSignal({ id, label: text }) {
  const [label, setLabel] = createSignal(text)
  return { id, label, setLabel }
}

export function start(root) {
  const [rows, setRows] = createSignal([])
  const remove = (id) => setRows((list) => list.filter((row) => row.id !== id))

  const rowView = ({ id, label }) => (
    <tr>
      <td class="id" textContent={id} />
      <td>
        <a textContent={label()} />
      </td>
      <td>
        <button onClick={[remove, id]}>Remove</button>
      </td>
    </tr>
  )

  render(
    () => (
      <table>
        <tbody>
          <For each={rows()}>{rowView}</For>
        </tbody>
      </table>
    ),
    root,
  )
  return {
    set: (next) => setRows(next.map(withSignal)),
    append: (more) => setRows((list) => list.concat(more.map(withSignal))),
    markEveryTenth: (mark) =>
      batch(() => {
        const list = rows()
        for (let index = 0; index < list.length; index += 10) {
          list[index].setLabel((label) => label + mark)
        }
      }),
    swap: (a, b) => setRows((list) => swapped(list, a, b)),
  }
}
