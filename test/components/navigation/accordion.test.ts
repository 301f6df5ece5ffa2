import { accordion, button, disclosure, h, storeOf } from 'tinct-ui'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { motionEnded, show } from '../../support/view.js'

const item = (value, more) => ({
  value,
  label: value,
  content: () => h.input({ id: `in-${value}`, 'aria-label': `In ${value}` }),
  ...more,
})
const items = [item('One'), item('Two', { disabled: true }), item('Three'), item('Four')]
const header = (name) => page.getByRole('button', { name })
const opened = () =>
  page
    .getByRole('button', { expanded: true })
    .elements()
    .map((one) => one.textContent)

conformance('accordion', (props) =>
  accordion({ items, value: 'One', variant: 'outline', ...props }),
)
conformance('disclosure', (props) => disclosure({ label: 'More', open: true, ...props }, 'Words'))

describe('accordion', () => {
  test('has its buttons in headings, and a named region only for what is open', () => {
    show(() => accordion({ items, value: 'Three', level: 2 }))
    expect(page.getByRole('heading', { level: 2 }).getByRole('button').elements()).toHaveLength(4)
    const visible = [...document.querySelectorAll('[role=region]')].filter((one) =>
      one.checkVisibility(),
    )
    expect(visible).toHaveLength(1)
    expect(visible[0]).toHaveAccessibleName('Three')
    const panel = document.getElementById(header('Three').element().getAttribute('aria-controls'))
    expect(panel).toContainElement(visible[0])
  })

  test.each(['{Enter}', ' '])(
    '"%s" opens a section, closes the other, and closes it again',
    async (key) => {
      const value = storeOf('Four')
      show(() => accordion({ items, value }))
      await userEvent.keyboard(`{Tab}${key}`)
      expect([opened(), value.current]).toEqual([['One'], 'One'])
      await userEvent.keyboard(key)
      expect([opened(), value.current]).toEqual([[], null])
    },
  )

  test.each([
    ['{ArrowDown}', 'Three'],
    ['{ArrowUp}', 'Four'],
    ['{End}', 'Four'],
    ['{End}{Home}', 'One'],
    ['{End}{ArrowDown}', 'One'],
    ['{Tab}', 'Three'],
  ])('%s moves the focus to %s', async (keys, name) => {
    show(() => accordion({ items }))
    await userEvent.keyboard(`{Tab}${keys}`)
    expect(header(name)).toHaveFocus()
  })

  test('leaves the keys in a panel to what is there, an inner accordion too', async () => {
    const content = () => accordion({ items: [item('A'), item('B')] })
    show(() => accordion({ items: [item('One', { content }), item('Two')], value: 'One' }))
    await userEvent.keyboard('{Tab}{Tab}{End}')
    expect(header('B')).toHaveFocus()
  })

  test('with multiple, lists the open sections', async () => {
    const onChange = vi.fn()
    show(() => accordion({ items, multiple: true, value: ['Four'], onChange }))
    await header('One').click()
    await header('Four').click()
    expect(onChange.mock.calls).toEqual([[['Four', 'One']], [['One']]])
  })

  test('refuses a value of the wrong shape, and a level that HTML lacks', () => {
    expect(() => show(() => accordion({ items, value: ['One'] }))).toThrow('a list with multiple')
    expect(() => show(() => accordion({ items, level: 7 }))).toThrow('1 to 6, not 7')
  })

  test('opens the section that the browser has found something in', async () => {
    const value = storeOf('One')
    show(() => accordion({ items, value }))
    onTestFinished(() => history.replaceState(null, '', location.pathname + location.search))
    location.hash = 'in-Four'
    await expect.poll(opened).toEqual(['Four'])
    expect(value.current).toBe('Four')
  })
})

describe('disclosure', () => {
  test('takes no room and no focus while closed, and keeps what was typed', async () => {
    const onOpenChange = vi.fn()
    const host = show(() => [
      disclosure({ label: 'More', onOpenChange }, h.input({ 'aria-label': 'Note' })),
      button('After'),
    ])
    const panel = host.querySelector('[data-part=panel]')
    expect(panel.offsetHeight).toBe(0)
    await userEvent.keyboard('{Tab}{Enter}')
    await motionEnded()
    await userEvent.keyboard('{Tab}typed{Shift>}{Tab}{/Shift} ')
    await motionEnded()
    await userEvent.tab()
    expect(header('After')).toHaveFocus()
    expect([panel.offsetHeight, host.querySelector('input').value]).toEqual([0, 'typed'])
    expect(onOpenChange.mock.calls).toEqual([[true], [false]])
  })

  test('gives the focus to its button when the app closes it from within', async () => {
    const open = storeOf(true)
    show(() =>
      disclosure({ label: 'More', open }, button({ onClick: () => open.set(false) }, 'Done')),
    )
    await userEvent.keyboard('{Tab}{Tab}{Enter}')
    expect(header('More')).toHaveFocus()
  })
})
