import { forceLayout, nextPaint, verify } from '../../harness/page.js'
import { collator, FIELDS, newPlaces } from './places.js'

const QUERY = 'kirchen'
const ROWS_IN_VIEW = 14
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/**
 * A contender's `start` gives `{ mount, unmount, sort, search, firstName, count }`, and may give a
 * number of `rows`. A step may return a promise, which resolves once its rows are in the page.
 */
export function stepsOf(start, root) {
  const app = start(root)
  let places
  let expected

  function timed(act, check) {
    return {
      async run(input) {
        await act(input)
        forceLayout()
      },
      check,
      // Animations and late layout of a peer must not run into the next step.
      after: async () => void (await nextPaint(), await nextPaint()),
    }
  }

  function expectedOf() {
    const least = (list, compare) => list.reduce((a, b) => (compare(b, a) < 0 ? b : a)).name
    const byName = (a, b) => collator.compare(a.name, b.name)
    const found = places.filter((row) =>
      FIELDS.some((field) => plain(String(row[field])).includes(QUERY)),
    )
    return {
      first: places[0].name,
      southmost: least(places, (a, b) => a.lat - b.lat),
      firstByName: least(places, byName),
      firstFound: least(found, byName),
      found: found.length,
    }
  }
  const expectFirst = (key) => () => {
    verify('The first name', app.firstName(), expected[key])
    verify('The view being full', root.querySelectorAll('[role=row]').length >= ROWS_IN_VIEW, true)
  }

  return {
    'First rows': {
      ...timed(() => app.mount(places), expectFirst('first')),
      async prepare() {
        app.unmount()
        places = await newPlaces(app.rows)
        expected ??= expectedOf()
      },
    },
    'Sort by number': timed(() => app.sort('lat'), expectFirst('southmost')),
    'Sort by name': timed(() => app.sort('name'), expectFirst('firstByName')),
    Search: timed(
      () => app.search(QUERY),
      () => {
        expectFirst('firstFound')()
        verify('The number of matches', app.count(), expected.found)
      },
    ),
  }
}
