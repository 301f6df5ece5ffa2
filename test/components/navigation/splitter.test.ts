import { button, splitter, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { show } from '../../support/view.js'

conformance('splitter', (props) => splitter({ value: 30, ...props }, 'First', 'Second'))

const handle = () => page.getByRole('separator').element()

function showSplitter(props, first = 'First') {
  const value = storeOf(40)
  const css = { width: 501, height: 501 }
  show(() => splitter({ value, min: 20, max: 80, css, ...props }, first, 'Second'))
  return value
}

test('tells its value and the pane that it sizes, and sizes that pane', () => {
  const value = showSplitter({ label: 'Folders' })
  const pane = document.getElementById(handle().getAttribute('aria-controls'))
  expect(handle()).toHaveAccessibleName('Folders')
  expect(handle()).toMatchObject({
    ariaOrientation: 'vertical',
    ariaValueNow: '40',
    ariaValueMin: '20',
    ariaValueMax: '80',
  })
  expect(pane.offsetWidth).toBe(200)
  value.set(500)
  expect(pane.offsetWidth).toBe(400)
})

test.each([
  [{}, '{ArrowRight}', 42],
  [{}, '{ArrowLeft}', 38],
  [{}, '{Shift>}{ArrowRight}{/Shift}', 50],
  [{}, '{Home}{ArrowLeft}', 20],
  [{}, '{End}{ArrowRight}', 80],
  [{}, '{ArrowDown}{Enter}', 40],
  [{ dir: 'rtl' }, '{ArrowLeft}', 42],
  [{ orientation: 'vertical' }, '{ArrowDown}', 42],
  [{ orientation: 'vertical' }, '{ArrowUp}{ArrowLeft}', 38],
  [{ collapsible: true }, '{Enter}', 0],
  [{ collapsible: true }, '{ArrowRight}{Enter}{Enter}', 42],
  [{ collapsible: true }, '{Home}{ArrowRight}', 20],
  [{ collapsible: true }, '{Home}{ArrowRight}{ArrowLeft}', 0],
  [{ disabled: true }, '{ArrowRight}', 40],
])('with %o, %s gives %i', async (props, keys, expected) => {
  const value = showSplitter(props)
  await userEvent.keyboard(`{Tab}${keys}`)
  expect(value.current).toBe(expected)
})

test.each([
  [{}, mouse, { x: 100, y: 0 }, 60],
  [{ dir: 'rtl' }, mouse, { x: 100, y: 0 }, 20],
  [{ orientation: 'vertical' }, mouse, { x: 0, y: 50 }, 50],
  [{}, finger, { x: 100, y: 0 }, 60],
])('with %o the handle follows the pointer', async (props, pointer, by, expected) => {
  const value = showSplitter(props)
  const from = centerOf(handle())
  const to = { x: from.x + by.x, y: from.y + by.y }
  if (pointer === mouse) await mouse.move(from)
  await (pointer === mouse ? mouse.down() : finger.down(from))
  await pointer.move(to)
  await pointer.up()
  await expect.poll(() => value.current).toBeCloseTo(expected, 0)
  expect(centerOf(handle())).toEqual({
    x: expect.closeTo(to.x, -0.5),
    y: expect.closeTo(to.y, -0.5),
  })
})

test('a drag far past min collapses, which takes the pane out of the tab order', async () => {
  const value = showSplitter({ collapsible: true }, button('Inside'))
  const { x, y } = centerOf(handle())
  await mouse.move({ x, y })
  await mouse.down()
  await mouse.move({ x: x - 130, y })
  await expect.poll(() => value.current).toBe(20)
  await mouse.move({ x: x - 180, y })
  await mouse.up()
  await mouse.move({ x, y })
  expect(value.current).toBe(0)
  expect(page.getByRole('button').query()).toBeNull()
})

test('Escape takes a drag back', async () => {
  const value = showSplitter()
  const { x, y } = centerOf(handle())
  await mouse.move({ x, y })
  await mouse.down()
  await mouse.move({ x: x + 100, y })
  await expect.poll(() => value.current).toBeCloseTo(60, 0)
  await userEvent.keyboard('{Escape}')
  await mouse.up()
  expect(value.current).toBe(40)
  expect(handle()).not.toHaveAttribute('data-dragging')
})

test('a double click goes back to the first value', async () => {
  const onChange = vi.fn()
  showSplitter({ onChange }).set(70)
  await mouse.doubleClick(handle())
  expect(onChange).toHaveBeenCalledExactlyOnceWith(40)
})

test('refuses bounds that cross', () => {
  expect(() => showSplitter({ min: 90 })).toThrow('but got 90 and 80')
})
