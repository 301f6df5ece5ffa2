import { badge, h, storeOf, tabs } from 'tinct-ui'
import { tabs as headlessTabs } from 'tinct-ui/headless'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { emulate, show, styleOf } from '../../support/view.js'

const item = (value, more) => ({
  value,
  label: value,
  content: () => h.input({ 'aria-label': `In ${value}` }),
  ...more,
})
const items = [item('One'), item('Two', { disabled: true }), item('Three'), item('Four')]
const tab = (name) => page.getByRole('tab', { name })
const selected = () => page.getByRole('tab', { selected: true }).element().textContent
const showTabs = (props) => show(() => tabs({ label: 'Parts', items, ...props }))

conformance('tabs', (props) =>
  tabs({
    items: [item('One', { badge: badge(3), content: () => 'Words' }), item('Two')],
    ...props,
  }),
)

test('names its list, and ties each tab to its panel', () => {
  showTabs({ items: [item('With spaces', { badge: badge(3) })] })
  const panel = page.getByRole('tabpanel', { name: 'With spaces 3' }).element()
  expect(page.getByRole('tablist', { name: 'Parts' }).getByRole('tab')).toHaveAttribute(
    'aria-controls',
    panel.id,
  )
})

test.each([
  [{}, '{ArrowRight}', 'Three'],
  [{}, '{ArrowLeft}', 'Four'],
  [{}, '{End}', 'Four'],
  [{}, '{End}{ArrowRight}', 'One'],
  [{}, '{End}{Home}', 'One'],
  [{}, '{ArrowDown}', 'One'],
  [{}, '{Control>}{ArrowRight}{/Control}', 'One'],
  [{ dir: 'rtl' }, '{ArrowLeft}', 'Three'],
  [{ orientation: 'vertical' }, '{ArrowDown}', 'Three'],
  [{ orientation: 'vertical' }, '{ArrowUp}', 'Four'],
  [{ orientation: 'vertical' }, '{ArrowRight}', 'One'],
])('with %o, %s focuses and selects %s', async (props, keys, name) => {
  showTabs(props)
  await userEvent.keyboard(`{Tab}${keys}`)
  expect(tab(name)).toHaveFocus()
  expect(selected()).toBe(name)
})

test.each(['{Enter}', ' '])('with manual activation, only "%s" selects', async (key) => {
  showTabs({ activation: 'manual' })
  await userEvent.keyboard('{Tab}{ArrowRight}')
  expect(selected()).toBe('One')
  await userEvent.keyboard(key)
  expect(selected()).toBe('Three')
})

test('is one stop for Tab, which enters at the selected tab and leaves for its panel', async () => {
  showTabs({ value: 'Four', activation: 'manual' })
  await userEvent.keyboard('{Tab}{Home}{Tab}')
  expect(page.getByRole('tabpanel', { name: 'Four' })).toHaveFocus()
  await userEvent.tab({ shift: true })
  expect(tab('Four')).toHaveFocus()
})

test("binds a store both ways, and reports only the user's changes", async () => {
  const [value, onChange] = [storeOf('One'), vi.fn()]
  showTabs({ value, onChange })
  value.set('Four')
  expect(selected()).toBe('Four')
  await tab('Three').click()
  await tab('Three').click()
  expect(value.current).toBe('Three')
  expect(onChange).toHaveBeenCalledExactlyOnceWith('Three')
})

test.each([
  [true, 'typed'],
  [false, ''],
])(
  'makes a panel when it is first shown; with keepMounted %s it holds "%s"',
  async (keepMounted, kept) => {
    const content = vi.fn()
    showTabs({ keepMounted, items: [item('One'), item('Two', { content })] })
    await page.getByRole('textbox').fill('typed')
    expect(content).not.toHaveBeenCalled()
    await tab('Two').click()
    expect(page.getByRole('textbox').query()).toBeNull()
    await tab('One').click()
    expect(page.getByRole('textbox')).toHaveValue(kept)
    expect(content).toHaveBeenCalledOnce()
  },
)

test('shows the first tab while the selected one is gone, and keys follow a new order', async () => {
  const [list, value] = [storeOf(items), storeOf('Three')]
  showTabs({ items: list, value })
  list.set([items[3], item('Five'), items[0]])
  expect([selected(), value.current]).toEqual(['Four', 'Three'])
  await userEvent.keyboard('{Tab}{ArrowRight}')
  expect(selected()).toBe('Five')
})

test('reports a value that two tabs have', () => {
  const list = storeOf(items)
  showTabs({ items: list })
  list.set([item('One'), item('One')])
  expect(takeErrorTexts()[0]).toContain('One')
})

test.each(['ltr', 'rtl'])(
  'scrolls the selected tab into view in %s, and not the page',
  async (dir) => {
    const value = storeOf('Tab 0')
    const many = Array.from({ length: 20 }, (_, index) => item(`Tab ${index}`))
    showTabs({ items: many, value, dir, css: { width: 300, marginTop: 2000 } })
    const list = page.getByRole('tablist').element()
    value.set('Tab 12')
    await expect.poll(() => Math.abs(list.scrollLeft)).toBeGreaterThan(0)
    const [inner, outer] = [tab('Tab 12').element(), list].map((one) => one.getBoundingClientRect())
    expect(inner.left >= outer.left && inner.right <= outer.right).toBe(true)
    expect(styleOf(list).maskImage).toContain('gradient')
    expect(scrollY).toBe(0)
  },
)

test.each(['line', 'subtle', 'enclosed'])(
  'marks the selected %s tab in forced colours',
  async (variant) => {
    await emulate({ forcedColors: 'active' })
    showTabs({ variant })
    const isMarked = (name) =>
      styleOf(tab(name)).textDecorationLine === 'underline' ||
      styleOf(tab(name), '::after').borderBottomStyle === 'solid'
    expect([isMarked('One'), isMarked('Three')]).toEqual([true, false])
  },
)

test('works on elements of your own', async () => {
  show(() => {
    const set = headlessTabs({ items: [{ value: 'a' }, { value: 'b' }] })
    return [
      h.div(
        { ref: set.list },
        ['a', 'b'].map((value) => h.button({ ref: set.tab(value) }, value)),
      ),
      ['a', 'b'].map((value) => h.p({ ref: set.panel(value) }, `Panel ${value}`)),
    ]
  })
  await userEvent.keyboard('{Tab}{ArrowRight}')
  expect(page.getByRole('tabpanel')).toHaveTextContent('Panel b')
})
