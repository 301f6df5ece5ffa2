import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { finger, mouse } from '../../support/pointer.js'
import { euros, setUp } from './number-field-page.js'

const increase = page.getByRole('button', { name: 'Increase' })

describe('steps and bounds', () => {
  test.each([
    ['{ArrowUp}', 0.3],
    ['{ArrowDown}', 0.1],
    ['{PageUp}', 1.2],
    ['{PageDown}', -0.8],
    ['{Home}', -1],
    ['{End}', 2],
    ['{PageUp}{PageUp}', 2],
    ['5{ArrowDown}', 0.2],
  ])('%s', async (keys, expected) => {
    const { value, input } = setUp(0.2, { min: -1, max: 2, step: 0.1 })
    await userEvent.keyboard(keys)
    expect([value.current, input.value]).toEqual([expected, String(expected)])
  })

  test('Home and End move the caret where there is no bound', async () => {
    const { withCaret } = setUp(12)
    await userEvent.keyboard('{Home}')
    expect(withCaret()).toBe('|12')
    await userEvent.keyboard('{End}')
    expect(withCaret()).toBe('12|')
  })

  test.each([
    [{}, 1],
    [{ min: 5 }, 5],
    [{ formatOptions: { style: 'percent' } }, 0.01],
  ])('the first step of an empty field with %o', async (props, expected) => {
    const { value } = setUp(null, props)
    await userEvent.keyboard('{ArrowUp}')
    expect(value.current).toBe(expected)
  })

  test.each([
    [{ min: 1000, max: 2000 }, 'Enter a number from €1,000.00 to €2,000.00'],
    [{ min: 1000 }, 'Enter €1,000.00 or more'],
    [{ max: 10 }, 'Enter €10.00 or less'],
  ])('a number outside %o stays, with a message that names them', async (bounds, text) => {
    const { input, onSubmit } = setUp(null, { ...bounds, formatOptions: euros })
    await userEvent.keyboard('50{Enter}')
    expect(input).toHaveValue('€50.00')
    expect(input).toHaveAccessibleDescription(text)
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test('the buttons step, give the input the focus, and are disabled at a bound', async () => {
    const { value, input } = setUp(1, { max: 2 })
    input.blur()
    holdTime()
    await mouse.click(increase)
    expect(value.current).toBe(2)
    expect(input).toHaveFocus()
    expect(increase).toBeDisabled()
    await mouse.click(page.getByRole('button', { name: 'Decrease' }))
    expect(value.current).toBe(1)
  })

  test('a tap steps once, brings up no keyboard, and is announced', async () => {
    const { value, input } = setUp(1)
    input.blur()
    holdTime()
    await finger.tap(increase)
    await vi.waitFor(() => expect(value.current).toBe(2), { interval: 1, timeout: 5000 })
    expect(input).not.toHaveFocus()
    expect(page.getByRole('status')).toHaveTextContent('2')
  })

  function holdTime() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => {
      vi.runOnlyPendingTimers()
      vi.useRealTimers()
    })
  }

  test.each(['let go', 'left', 'unmounted'])('a held button repeats until %s', async (end) => {
    const { value, host } = setUp(0)
    await mouse.move(increase)
    holdTime()
    await mouse.down()
    vi.advanceTimersByTime(1000)
    const reached = value.current
    expect(reached).toBeGreaterThan(5)
    if (end === 'let go') await mouse.up()
    else if (end === 'left') await mouse.move({ x: 5, y: 300 })
    else host.unmount()
    vi.advanceTimersByTime(1000)
    await mouse.up()
    expect(value.current).toBe(reached)
  })
})
