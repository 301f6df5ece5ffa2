import { expectResults, newPlaces, type } from '../combobox/places.js'

/** The text before and after each keystroke. */
const KEYSTROKES = {
  'The commonest letter': ['', 'a'],
  'A second letter': ['a', 'an'],
  'Few matches': ['zuric', 'zurich'],
  'No match, common letters': ['aaa', 'aaaa'],
  'No match, long text': ['an der alten landstrass', 'an der alten landstrasse'],
  'Backspace from no match': ['eqx', 'eq'],
  'Backspace to one letter': ['ez', 'e'],
  'Backspace to nothing': ['q', ''],
  'An accent': ['s', 'sã'],
  'Paste over other results': ['berg', 'são jo'],
}

export function stepsOf(start, root) {
  let input

  async function setUp() {
    start(root).mount(await newPlaces())
    input = root.querySelector('input[role=combobox]')
    input.focus()
    type(input, 'first')
  }

  const stepOf = ([before, after]) => ({
    async prepare() {
      if (!input) await setUp()
      type(input, before)
    },
    run: () => type(input, after),
    check: () => expectResults(after),
  })
  return Object.fromEntries(
    Object.entries(KEYSTROKES).map(([name, texts]) => [name, stepOf(texts)]),
  )
}
