import { forceLayout, nextPaint, verify } from '../../harness/page.js'

const PARENTS = 1000
const FAMILY = 100
const ROW_HEIGHT = 32

/** Each item is named after the line that it has while all are open. */
function newItems() {
  const itemAt = (line) => ({ id: line, name: `Item ${line}` })
  return Array.from({ length: PARENTS }, (_, parent) => ({
    ...itemAt(parent * FAMILY),
    children: Array.from({ length: FAMILY - 1 }, (_, child) => itemAt(parent * FAMILY + child + 1)),
  }))
}

export function stepsOf(start, root) {
  const app = start(root)
  const scroller = () => root.querySelector('[role=tree]')

  function rowAt(depth) {
    const { left, top } = scroller().getBoundingClientRect()
    return document.elementFromPoint(left + 100, top + depth).closest('[role=treeitem]')
  }

  /** The rows at both edges of the view are those that belong there. */
  function expectView(line) {
    verify('The first row', rowAt(1).textContent, `Item ${line}`)
    verify('The last row', rowAt(639).textContent, `Item ${line + 19}`)
  }

  async function restAt(line) {
    scroller().scrollTop = line * ROW_HEIGHT
    await nextPaint()
    await nextPaint()
  }

  /** The browser would send the event with its next frame, and the wait for that is no work. */
  const scrollStep = (from, to) => ({
    prepare: () => restAt(from),
    run() {
      scroller().scrollTop = to * ROW_HEIGHT
      scroller().dispatchEvent(new Event('scroll'))
      forceLayout()
    },
    check: () => expectView(to),
  })

  const clickStep = (part, attribute) => ({
    async prepare() {
      await restAt(50_000)
      return { row: rowAt(1), before: rowAt(1).getAttribute(attribute) }
    },
    run({ row }) {
      row.querySelector(`[data-part=${part}]`).click()
      forceLayout()
    },
    check: ({ row, before }) =>
      verify(attribute, row.getAttribute(attribute), String(before !== 'true')),
  })

  return {
    'Mount, all open': {
      prepare() {
        app.unmount()
        return newItems()
      },
      async run(items) {
        app.mount(items)
        await Promise.resolve() // The tree measures its rows before the first paint.
        forceLayout()
      },
      check: () => expectView(0),
    },
    'Scroll frame, 4 new rows': scrollStep(50_000, 50_004),
    'Scroll frame, all rows new': scrollStep(10_000, 90_000),
    'Check a parent': clickStep('checkbox', 'aria-checked'),
    'Close a parent': clickStep('toggle', 'aria-expanded'),
  }
}
