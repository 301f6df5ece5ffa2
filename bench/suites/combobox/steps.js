import { forceLayout, verify } from '../../harness/page.js'
import { expectResults, newPlaces, type } from './places.js'

/** A contender's `start` gives `{ mount, unmount }`. Places are `{ id, name }`. */
export function stepsOf(start, root) {
  const app = start(root)
  const input = () => root.querySelector('input[role=combobox]')

  return {
    'Get ready': {
      prepare() {
        app.unmount()
        return newPlaces()
      },
      run(places) {
        app.mount(places)
        forceLayout()
      },
      check: () => verify('The input being laid out', input().offsetHeight > 0, true),
    },
    // The focus comes in the same task, so nothing can be indexed outside the timing.
    'Focus and first query': {
      run() {
        input().focus()
        type(input(), 'san')
        forceLayout()
      },
      check: () => expectResults('san'),
    },
    'Later query': {
      run() {
        type(input(), 'zurich')
        forceLayout()
      },
      check: () => expectResults('zurich'),
    },
  }
}
