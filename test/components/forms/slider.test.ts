import { formControl, h, localeScope, slider, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { record } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { emulate, show, styleOf } from '../../support/view.js'

const marks = [{ value: 0, label: 'Off' }, 25, { value: 50, label: 'Half' }]
const shown = (root) => root.querySelector('[data-part=output]').textContent

conformance('slider', (props) => slider({ 'aria-label': 'Volume', value: 30, marks, ...props }), {
  labelled: (root) => root.querySelector('input'),
})

controlConformance('slider', {
  make: slider,
  role: 'slider',
  values: [30, 31],
  change: () => userEvent.keyboard('{ArrowRight}'),
  shown,
  submitted: [['30'], ['31']],
})

describe('vertical, with two thumbs', () => {
  const fixed = { 'aria-label': 'Band', orientation: 'vertical', value: [20, 70], marks }
  conformance('slider', (props) => slider({ ...fixed, ...props }), {
    labelled: (root) => root.querySelector('[role=group]'),
  })

  controlConformance('slider', {
    make: slider,
    role: 'group',
    values: [
      [20, 80],
      [21, 80],
    ],
    change: () => userEvent.keyboard('{ArrowRight}'),
    shown,
    submitted: [
      ['20', '80'],
      ['21', '80'],
    ],
  })
})

function setUp(first, props = {}, locale = 'en') {
  const value = storeOf(first)
  const onChangeEnd = vi.fn()
  const host = show(() =>
    localeScope(
      locale,
      () => h.form(slider({ 'aria-label': 'Level', name: 'level', value, onChangeEnd, ...props })),
      { css: { width: '400px', padding: '40px' } },
    ),
  )
  const part = (name) => [...host.querySelectorAll(`[data-part=${name}]`)]
  const inputs = part('input')
  inputs[0].focus()

  /** The point so many percent from the left of the track, or from its bottom. */
  function at(percent) {
    const { left, bottom, width, height } = part('track')[0].getBoundingClientRect()
    if (height > width) return { x: left + width / 2, y: bottom - (height * percent) / 100 }
    return { x: left + (width * percent) / 100, y: bottom - height / 2 }
  }

  return { host, value, onChangeEnd, inputs, part, at }
}

async function drag(from, ...stops) {
  await mouse.move(from)
  await mouse.down()
  for (const stop of stops) await mouse.move(stop)
  await mouse.up()
}

describe('keys', () => {
  test.each([
    ['{ArrowRight}', 51, 49, 51],
    ['{ArrowLeft}', 49, 51, 49],
    ['{ArrowUp}', 51, 51, 51],
    ['{ArrowDown}', 49, 49, 49],
    ['{PageUp}', 60, 60, 60],
    ['{PageDown}', 40, 40, 40],
    ['{Shift>}{ArrowUp}{/Shift}', 60, 60, 60],
    ['{Home}', 0, 0, 0],
    ['{End}', 100, 100, 100],
  ])('%s, also right to left and vertical', async (keys, ...expected) => {
    const results = []
    for (const [locale, orientation] of [['en'], ['ar'], ['ar', 'vertical']]) {
      const { value } = setUp(50, { orientation }, locale)
      await userEvent.keyboard(keys)
      results.push(value.current)
    }
    expect(results).toEqual(expected)
  })

  test('steps have no floating-point noise, and stop at the bounds', async () => {
    const { value } = setUp(-0.2, { min: -0.2, max: 0.35, step: 0.1 })
    const values = record(value)
    await userEvent.keyboard('{ArrowDown}{ArrowUp>7/}{ArrowDown}')
    expect(values).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.35, 0.3])
  })

  test('a held key ends one change', async () => {
    const { onChangeEnd } = setUp(0, { largeStep: 25 })
    await userEvent.keyboard('{PageUp>3/}{Home}{Home}')
    expect(onChangeEnd.mock.calls).toEqual([[75], [0]])
  })

  test('Tab goes through two thumbs, which stop at each other and can be parted', async () => {
    const { value, inputs } = setUp([20, 80])
    await userEvent.keyboard('{End}{PageUp}')
    expect(value.current).toEqual([80, 80])
    await userEvent.keyboard('{ArrowLeft}{Tab}{End}')
    expect(inputs[1]).toHaveFocus()
    expect(value.current).toEqual([79, 100])
    expect(inputs.map(({ min, max }) => `${min}-${max}`)).toEqual(['0-100', '79-100'])
    await userEvent.keyboard('{Home}')
    expect(value.current).toEqual([79, 79])
  })
})

describe('pointer', () => {
  test.each([
    ['horizontal', 'en', 30],
    ['horizontal', 'ar', 70],
    ['vertical', 'en', 30],
    ['vertical', 'ar', 30],
  ])('a click on a %s track in %s brings the thumb there', async (orientation, locale, wanted) => {
    const { value, at, part, inputs, onChangeEnd } = setUp(0, { orientation, step: 10 }, locale)
    inputs[0].blur()
    await mouse.click(at(31))
    expect(value.current).toBe(wanted)
    expect(centerOf(part('thumb')[0])).toEqual({
      x: expect.closeTo(at(30).x, 0),
      y: expect.closeTo(at(30).y, 0),
    })
    expect(inputs[0]).toHaveFocus()
    expect(onChangeEnd.mock.calls).toEqual([[wanted]])
  })

  test('a drag goes on outside the slider, and ends once', async () => {
    const { value, at, part, onChangeEnd } = setUp(20, { step: 5 })
    await mouse.move(at(20))
    await mouse.down()
    await mouse.move({ x: at(60).x, y: 400 })
    expect(value.current).toBe(60)
    expect(part('thumb')[0]).toHaveAttribute('data-dragging')
    await mouse.move({ x: 900, y: 400 })
    expect(onChangeEnd).not.toHaveBeenCalled()
    await mouse.up()
    await mouse.move(at(10))
    expect(onChangeEnd.mock.calls).toEqual([[100]])
    expect(value.current).toBe(100)
    expect(part('thumb')[0]).not.toHaveAttribute('data-dragging')
  })

  test('a thumb that is held by its edge does not jump', async () => {
    const { value, at, onChangeEnd } = setUp(50.5)
    await mouse.click({ ...at(50), x: at(50).x + 8 })
    expect(value.current).toBe(50.5)
    expect(onChangeEnd).not.toHaveBeenCalled()
  })

  test('a finger drags', async () => {
    const { value, at, onChangeEnd } = setUp(20, { step: 10 })
    await finger.down(at(20))
    await finger.move(at(50))
    await finger.move({ x: at(70).x, y: 200 })
    await finger.up()
    await expect.poll(() => onChangeEnd.mock.calls).toEqual([[70]])
    expect(value.current).toBe(70)
  })

  test('the nearer of two thumbs moves, and never past the other', async () => {
    const { value, at } = setUp([20, 80], { step: 10 })
    await mouse.click(at(60))
    expect(value.current).toEqual([20, 60])
    await drag(at(20), at(90))
    expect(value.current).toEqual([60, 60])
  })

  test.each([
    [0, 30, [0, 30]],
    [100, 30, [30, 100]],
    [50, 30, [30, 50]],
    [50, 70, [50, 70]],
  ])('two thumbs at %i are parted by a drag or a click to %i', async (both, to, parted) => {
    const { value, at, inputs } = setUp([both, both], { step: 10 })
    await drag(at(both), at(to))
    expect(value.current).toEqual(parted)
    expect(inputs[to > both ? 1 : 0]).toHaveFocus()
    value.set([both, both])
    await mouse.click(at(to))
    expect(value.current).toEqual(parted)
  })

  test.each(['disabled', 'readOnly'])('does nothing while %s', async (state) => {
    const { value, at } = setUp(20, { [state]: true })
    await drag(at(60), at(80))
    expect(value.current).toBe(20)
  })

  test("a click on a mark's label goes to the mark, which is read out", async () => {
    const { value, inputs } = setUp(10, { marks })
    await userEvent.click(page.getByText('Off'))
    expect(value.current).toBe(0)
    expect(inputs[0]).toHaveAttribute('aria-valuetext', '0, Off')
  })

  test('the track keeps its length as the shown value grows', () => {
    const { value, at } = setUp(0, { max: 100000 })
    const end = at(100)
    value.set(100000)
    expect(at(100)).toEqual(end)
  })
})

test('a touch screen reader steps the range input, unless it is read-only', () => {
  const readOnly = storeOf(false)
  const { value, inputs, onChangeEnd } = setUp([0.2, 0.3], { max: 1, step: 0.1, readOnly })
  const swipeUp = (input) => {
    input.stepUp()
    input.dispatchEvent(new Event('input', { bubbles: true }))
  }
  swipeUp(inputs[1])
  expect(onChangeEnd.mock.calls).toEqual([[[0.2, 0.4]]])
  readOnly.set(true)
  swipeUp(inputs[1])
  expect([value.current, inputs[1].value]).toEqual([[0.2, 0.4], '0.4'])
})

test('shows and speaks the value in the locale, and follows a switch', () => {
  const locale = storeOf('en')
  const formatOptions = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }
  const { host, inputs } = setUp([200, 1500], { max: 2000, formatOptions }, locale)
  expect(shown(host)).toBe('€200 – €1,500')
  locale.set('de')
  expect(inputs[1]).toHaveAttribute('aria-valuetext', '1.500\u00a0€')
})

test('takes words for its value and its thumbs', () => {
  const valueFormat = (hour) => `${hour} o'clock`
  show(() =>
    formControl(
      { label: 'Open' },
      slider({ value: [9, 17], max: 24, valueFormat, thumbLabels: ['From', 'To'] }),
    ),
  )
  const to = page.getByRole('group', { name: 'Open' }).getByRole('slider', { name: 'To' })
  expect(to).toHaveAttribute('aria-valuetext', "17 o'clock")
})

test('submits a value between two steps as it is, and follows its bounds', () => {
  const max = storeOf(100)
  const { host, value } = setUp(33.3, { step: 10, max })
  const submitted = () => new FormData(host.querySelector('form')).get('level')
  expect(submitted()).toBe('33.3')
  value.set(250)
  expect(submitted()).toBe('100')
  max.set(300)
  expect(submitted()).toBe('250')
})

test('shows its focus and its filled part under forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  const before = show(() => h.button('Before')).firstElementChild
  const { part } = setUp(50)
  before.focus()
  await userEvent.tab()
  const [[thumb], [range], [track]] = ['thumb', 'range', 'track'].map(part)
  expect(styleOf(thumb).outlineStyle).toBe('solid')
  expect(styleOf(range).backgroundColor).not.toBe(styleOf(track, '::before').backgroundColor)
})

test.each([
  [{ step: 0 }, /slider needs a step above 0, but got 0/],
  [{ min: 5, max: 1 }, /min that is at most its max, but got 5 and 1/],
  [{ max: Infinity }, /finite min and max/],
  [{ value: [1, 2, 3] }, /a number or a pair of numbers, but got 1,2,3/],
  [{ value: NaN }, /but got NaN/],
])('refuses %o', (props, error) => {
  expect(() => show(() => slider(props))).toThrow(error)
})
