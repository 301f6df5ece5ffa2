import { appFrame, button, extendTheme, h, navBar, storeOf } from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { motionEnded, show, useTheme } from '../../support/view.js'

const onClick = (event) => event.preventDefault()
const link = (label, more) => ({ label, href: `#${label}`, onClick, ...more })
const items = [
  link('Home', { 'aria-current': 'page' }),
  { label: 'Catalogue', collapsible: true, items: [link('Products')] },
  { label: 'Workspace', items: [link('Settings')] },
]
const linkNamed = (name) => page.getByRole('link', { name })
const opener = () => page.getByRole('button', { name: 'Navigation' })
const frame = (props, ...content) =>
  appFrame(
    { brand: 'Shop', actions: button('Account'), navigation: () => navBar({ items }), ...props },
    ...content,
  )

conformance('navBar', (props) => navBar({ items, ...props }))
conformance('appFrame', (props) => frame({ aside: 'Beside', ...props }, h.h1('Title')))

describe('navBar', () => {
  test('names the list of a group, and leaves out what is hidden', () => {
    const hidden = storeOf(false)
    show(() =>
      navBar({ items: [link('Home'), { label: 'Admin', items: [link('Users', { hidden })] }] }),
    )
    expect(page.getByRole('list', { name: 'Admin' }).getByRole('link')).toHaveTextContent('Users')
    hidden.set(true)
    expect(page.getByRole('navigation').element().textContent).toBe('Home')
  })

  test('opens the group of the present page, whose button stands for it while shut', async () => {
    const current = storeOf(undefined)
    const group = {
      label: 'Catalogue',
      collapsible: true,
      items: [link('Products', { 'aria-current': current })],
    }
    show(() => navBar({ items: [group] }))
    const toggle = page.getByRole('button')
    expect(toggle).toHaveAttribute('aria-expanded', 'false')
    current.set('page')
    expect(toggle).toHaveAttribute('aria-expanded', 'true')
    expect(toggle).not.toHaveAttribute('aria-current')
    await userEvent.keyboard('{Tab}{Enter}')
    expect(toggle).toHaveAttribute('aria-current', 'true')
  })

  test('keeps the focus when its items are made anew, and passes over a disabled link', async () => {
    const present = storeOf('A')
    const button = (label) => ({
      label,
      'aria-current': present.current === label,
      onClick: () => present.set(label),
    })
    show(() => navBar({ items: () => [button('A'), link('Off', { disabled: true }), button('B')] }))
    await userEvent.keyboard('{Tab}{Tab}{Enter}')
    expect([...document.querySelectorAll('[aria-current]')]).toEqual([document.activeElement])
    expect(document.activeElement).toHaveTextContent('B')
  })

  test('in a row, shows all links side by side', () => {
    show(() => navBar({ items, orientation: 'horizontal' }))
    const tops = page
      .getByRole('link')
      .elements()
      .map((one) => one.getBoundingClientRect().top)
    expect(tops).toEqual([tops[0], tops[0], tops[0]])
  })
})

describe('appFrame', () => {
  test('has one of each landmark', () => {
    show(() => frame({ aside: 'Beside', asideLabel: 'Details' }, 'Content'))
    expect(page.getByRole('banner')).toHaveTextContent('Shop')
    expect(page.getByRole('main')).toHaveTextContent('Content')
    expect(page.getByRole('complementary', { name: 'Details' })).toHaveTextContent('Beside')
    expect(page.getByRole('navigation')).toBeVisible()
    expect(opener().query()).toBeNull()
  })

  test('starts with a skip link that shows on focus and leaves the address alone', async () => {
    show(() => frame({}, button('First')))
    expect(isOnTop(linkNamed('Skip to content'))).toBe(false)
    await userEvent.tab()
    expect(isOnTop(linkNamed('Skip to content'))).toBe(true)
    await userEvent.keyboard('{Enter}{Tab}')
    expect(page.getByRole('button', { name: 'First' })).toHaveFocus()
    expect(location.hash).toBe('')
  })

  test('keeps the focus clear of its header, and does not scroll for the header itself', async () => {
    const tall = () => h.div({ css: { height: 2000 } })
    const host = show(() => frame({}, tall(), button('Middle'), tall()))
    onTestFinished(() => scrollTo(0, 0))
    await motionEnded()
    await motionEnded()
    const middle = page.getByRole('button', { name: 'Middle' }).element()
    scrollTo(0, middle.offsetTop - 5)
    expect([isOnTop(middle), isOnTop(linkNamed('Home'))]).toEqual([false, true])
    const before = scrollY
    page.getByRole('button', { name: 'Account' }).element().focus()
    linkNamed('Home').element().focus()
    expect(scrollY).toBe(before)
    middle.focus()
    expect(isOnTop(middle)).toBe(true)
    host.unmount()
    expect(document.documentElement.style.scrollPaddingTop).toBe('')
  })

  test('on a phone has a drawer, which a link, Escape and a wider window close', async () => {
    await page.viewport(375, 667)
    show(() => frame({ navigationFooter: () => 'Plan' }, 'Content'))
    expect(page.getByRole('navigation').query()).toBeNull()
    await opener().click()
    expect(page.getByRole('dialog', { name: 'Navigation' })).toHaveTextContent('Plan')
    await page.getByRole('button', { name: 'Catalogue' }).click()
    await linkNamed('Products').click()
    await expectNoOverlayLeft()

    await opener().click()
    await userEvent.keyboard('{Escape}')
    expect(opener()).toHaveFocus()
    await expectNoOverlayLeft()

    await opener().click()
    await page.viewport(1024, 768)
    await expectNoOverlayLeft()
    expect(page.getByRole('navigation')).toBeVisible()
  })

  test("follows a theme's breakpoint", () => {
    show(() => frame({}, 'Content'))
    useTheme(extendTheme(light, { breakpoints: { md: '70em', lg: '75em' } }))
    expect(opener()).toBeVisible()
    expect(page.getByRole('navigation').query()).toBeNull()
  })

  test('says that its navigation has to be a function', () => {
    expect(() => show(() => frame({ navigation: navBar({ items }) }))).toThrow('needs a function')
  })
})
