import { verify } from '../../harness/page.js'

const COUNT = 10_000
const WORDS = ['amber', 'brisk', 'cedar', 'dune', 'ember', 'fjord', 'grove']

/** A contender's `start` gives `{ set, append, markEveryTenth, swap }`. Rows are `{ id, label }`. */
export function stepsOf(start, root) {
  // Only script is timed, so the browser is spared drawing the list between the steps.
  root.hidden = true
  let app
  let lastId = 0
  let expected = []
  let nodes = new Map()

  function newRows(count) {
    return Array.from({ length: count }, () => {
      const id = ++lastId
      return { id, label: `${WORDS[id % 7]} ${WORDS[id % 5]} ${WORDS[id % 3]}` }
    })
  }

  /** Checks every row's place and text, and that a row which stayed has kept its node. */
  function expectRows(rows) {
    const shown = root.querySelectorAll('table > tbody > tr')
    verify('The number of rows', shown.length, rows.length)
    rows.forEach(({ id, label }, index) => {
      const node = shown[index]
      verify(`Row ${index}`, node.textContent, `${id}${label}Remove`)
      if (nodes.has(id)) verify(`Row ${index} having kept its node`, nodes.get(id) === node, true)
    })
    expected = rows
    nodes = new Map(rows.map(({ id }, index) => [id, shown[index]]))
  }

  const copies = (rows) => rows.map((row) => ({ ...row }))
  const setRows = {
    prepare: () => newRows(COUNT),
    run: (rows) => app.set(rows),
    check: (rows) => expectRows(copies(rows)),
  }

  return {
    Create: {
      ...setRows,
      // A new table for each round: Lit leaves a comment behind for each row that it removes.
      prepare() {
        root.replaceChildren(document.createElement('div'))
        app = start(root.firstChild)
        return newRows(COUNT)
      },
    },
    Replace: setRows,
    'Update every tenth': {
      run: () => app.markEveryTenth(' !'),
      check: () =>
        expectRows(
          expected.map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !` })),
        ),
    },
    Swap: {
      run: () => app.swap(1, COUNT - 2),
      check: () => expectRows(expected.with(1, expected[COUNT - 2]).with(COUNT - 2, expected[1])),
    },
    'Append 1,000': {
      prepare: () => newRows(1000),
      run: (rows) => app.append(rows),
      check: (rows) => expectRows([...expected, ...copies(rows)]),
      // A row's button has to work, however the contender listens to it.
      after() {
        nodes.get(expected.at(-5).id).querySelector('button').click()
        expectRows(expected.toSpliced(-5, 1))
      },
    },
    Clear: {
      run: () => app.set([]),
      check: () => expectRows([]),
    },
  }
}
