import { nextPaint, verify } from '../../harness/page.js'
import { newPlaces } from '../table/places.js'

const ROW_HEIGHT = 40

/** How far the view moves between two frames, in pixels. */
const MOVES = { 'A turn of the wheel': 120, 'A fling': 400, 'A drag of the thumb': 9000 }

/** The scroll event is sent by hand, so that all that it causes falls within the timing. */
export function stepsOf(start, root) {
  const app = start(root)
  let grid

  const stepOf = (pixels) => ({
    async prepare() {
      if (grid) return
      app.mount(await newPlaces())
      grid = app.grid()
      await nextPaint()
    },
    run() {
      grid.scrollTop += pixels
      grid.dispatchEvent(new Event('scroll'))
    },
    check() {
      const { left, top } = grid.getBoundingClientRect()
      const row = document.elementFromPoint(left + 10, top + 10 * ROW_HEIGHT).closest('[role=row]')
      verify('A row being in view', row?.ariaRowIndex > grid.scrollTop / ROW_HEIGHT, true)
    },
  })
  return Object.fromEntries(Object.entries(MOVES).map(([name, pixels]) => [name, stepOf(pixels)]))
}
