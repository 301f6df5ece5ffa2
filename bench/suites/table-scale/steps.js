import { nextPaint } from '../../harness/page.js'
import { newPlaces } from '../table/places.js'

export { stepsOf } from '../table/steps.js'

async function heapSize() {
  await nextPaint()
  globalThis.gc()
  globalThis.gc()
  return performance.memory.usedJSHeapSize
}

/** What a table adds to its rows, in a page where another has warmed the code and the styles. */
export async function figuresOf(start, root) {
  const host = root.appendChild(document.createElement('div'))
  const app = start(host)
  const places = await newPlaces(app.rows)
  const before = await heapSize()
  const perRow = async () => Math.round(((await heapSize()) - before) / places.length)

  app.mount(places)
  app.sort('name')
  const sorted = await perRow()
  const elements = host.querySelectorAll('*').length
  app.search('kirchen')
  return {
    Elements: elements,
    'Bytes a row, sorted': sorted,
    'Bytes a row, after a search': await perRow(),
  }
}
