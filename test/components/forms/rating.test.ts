import { h, rating, ratingDisplay, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { finger, mouse } from '../../support/pointer.js'
import { show, showElement } from '../../support/view.js'

const star = (value) => page.getByRole('radio', { name: `${value} out of 5 stars`, exact: true })
const fills = (root) => [...root.querySelectorAll('[data-part=fill]')]
const width = (element) => element.getBoundingClientRect().width

/** How many stars are drawn as filled, to a tenth. */
function filled(root) {
  const sum = fills(root).reduce((sum, fill) => sum + width(fill) / width(fill.parentElement), 0)
  return Math.round(sum * 10) / 10
}

conformance('rating', (props) => rating({ value: 2.5, 'aria-label': 'Food', ...props }))
conformance('ratingDisplay', (props) => ratingDisplay({ value: 2.5, ...props }))

controlConformance('rating', {
  make: rating,
  role: 'radiogroup',
  values: [2, 3],
  empty: 0,
  change: () => userEvent.keyboard('{ArrowRight}'),
  shown: filled,
  submitted: [['2'], ['3']],
})

test.each([
  ['ltr', '{ArrowRight}{ArrowDown}{ArrowLeft}{ArrowUp}{End}{Home}', [3, 4, 3, 2, 5, 1]],
  ['rtl', '{ArrowLeft}{ArrowLeft}{ArrowRight}', [3, 4, 3]],
  ['ltr', ' {Backspace}{Backspace} {Delete}', [0, 2, 0]],
])('in %s, takes the keys %s', async (dir, keys, expected) => {
  const onChange = vi.fn()
  show(() => rating({ dir, value: 2, onChange }))
  await userEvent.keyboard(`{Tab}${keys}`)
  expect(onChange.mock.calls.flat()).toEqual(expected)
})

test('previews under the mouse, and changes nothing', async () => {
  const value = storeOf(2)
  const root = showElement(() => rating({ value }))
  await mouse.move(star(4))
  await expect.poll(() => filled(root)).toBe(4)
  await mouse.move(star(1))
  await expect.poll(() => filled(root)).toBe(1)
  await mouse.move({ x: 300, y: 300 })
  await expect.poll(() => filled(root)).toBe(2)
  expect(value.current).toBe(2)
})

test('a second click clears it, and a double click does not', async () => {
  const value = storeOf(0)
  const form = showElement(() => h.form(rating({ value, name: 'stars' })))
  await mouse.doubleClick(star(3))
  expect(value.current).toBe(3)
  await mouse.click(star(3))
  expect([value.current, filled(form), [...new FormData(form)]]).toEqual([0, 0, []])
  expect(star(3)).not.toBeChecked()
})

test('a tap chooses, and leaves no preview', async () => {
  await mouse.move({ x: 300, y: 300 })
  const value = storeOf(0)
  const root = showElement(() => rating({ value, size: 'small' }))
  expect(width(star(4).element())).toBe(24)
  await finger.tap(star(4))
  await expect.poll(() => value.current).toBe(4)
  value.set(1)
  expect(filled(root)).toBe(1)
})

test.each([{ clearable: false }, { readOnly: true }])(
  'with %j it is not cleared',
  async (props) => {
    const root = showElement(() => rating({ value: 3, ...props }))
    await mouse.click(star(3))
    await userEvent.keyboard('{Delete}')
    expect(filled(root)).toBe(3)
  },
)

test('read-only, it shows, names and submits a fraction', async () => {
  const form = showElement(() => h.form(rating({ value: 3.5, readOnly: true, name: 'stars' })))
  await mouse.click(star(5))
  await mouse.click(star(3.5))
  expect(star(3.5)).toBeChecked()
  expect([filled(form), new FormData(form).get('stars')]).toEqual([3.5, '3.5'])
})

test.each([
  ['a click', () => star(3.5).click()],
  ['Space', () => userEvent.keyboard('{Tab} ')],
])('%s makes a partly filled star whole', async (_, press) => {
  const onChange = vi.fn()
  show(() => rating({ value: 3.5, onChange }))
  await press()
  expect(onChange.mock.calls).toEqual([[4]])
})

test('a display is one image that fills from the right in right-to-left', () => {
  const [value, max] = [storeOf(1 / 3), storeOf(1)]
  const root = showElement(() => ratingDisplay({ dir: 'rtl', value, max }))
  expect(page.getByRole('img')).toHaveAccessibleName('0.33 out of 1 star')
  expect(fills(root)[0].getBoundingClientRect().right).toBe(root.getBoundingClientRect().right)
  max.set(10)
  value.set(7.5)
  expect(page.getByRole('img')).toHaveAccessibleName('7.5 out of 10 stars')
  expect(filled(root)).toBe(7.5)
})

test('a wrong max is named as the cause', () => {
  show(() => rating({ max: 2.5 }))
  expect(takeErrorTexts()).toContain("A rating's max must be a whole number above 0, but is 2.5.")
})
