import { box, container, flex, grid, h, stack, storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { show, showElement, styleOf } from '../../support/view.js'

const cells = (count) => Array.from({ length: count }, (_, index) => box(`Cell ${index}`))
const boxes = (element) => [...element.children].map((child) => child.getBoundingClientRect())
const columnCount = (element) => new Set(boxes(element).map(({ left }) => left)).size

for (const [name, component] of Object.entries({ box, flex, stack, grid, container })) {
  conformance(name, (props) => component(props, cells(2)))
}

test('as picks the element, which loses its default spacing', async () => {
  show(() => stack({ as: 'ul', 'aria-label': 'Steps' }, h.li('One')))
  const list = page.getByRole('list', { name: 'Steps' })
  expect(styleOf(list)).toMatchObject({ paddingLeft: '0px', marginTop: '0px' })
})

test('a stack spaces its children down the page', () => {
  const [first, second] = boxes(showElement(() => stack(cells(2))))
  expect(second.top - first.bottom).toBe(16)
})

test('a flex follows responsive and live props', async () => {
  const gap = storeOf('tiny')
  const element = showElement(() => flex({ direction: { sm: 'column', md: 'row' }, gap }, cells(2)))
  gap.set('huge')
  let [first, second] = boxes(element)
  expect(second.left - first.right).toBeCloseTo(32)
  await page.viewport(375, 667)
  ;[first, second] = boxes(element)
  expect(second.top - first.bottom).toBeCloseTo(32)
})

test('a grid takes a count, a live count, a template or a least width', async () => {
  const count = storeOf(2)
  const live = showElement(() => grid({ columns: { sm: 1, md: count } }, cells(6)))
  const fitting = showElement(() => grid({ minColumnWidth: 'smaller' }, cells(6)))
  const template = showElement(() => grid({ columns: '100px 1fr' }, cells(2)))
  expect([columnCount(live), columnCount(fitting)]).toEqual([2, 3])
  expect(boxes(template)[0].width).toBe(100)
  count.set(3)
  expect(columnCount(live)).toBe(3)
  await page.viewport(280, 667)
  expect([columnCount(live), columnCount(fitting)]).toEqual([1, 1])
  expect(fitting.scrollWidth).toBe(fitting.clientWidth)
})

test('a container is centred and stops growing', () => {
  const element = showElement(() => container({ size: 'small' }, 'Text'))
  const { left, right, width } = element.getBoundingClientRect()
  expect(width).toBe(672)
  expect(left).toBeCloseTo(document.documentElement.clientWidth - right)
})
