import {
  button,
  contextKey,
  currentLocale,
  currentTheme,
  h,
  inject,
  localeScope,
  managedComponent,
  modal,
  onCleanup,
  portal,
  provide,
  storeOf,
  themeScope,
} from 'tinct-ui'
import { dialog, openDialog } from 'tinct-ui/headless'
import { dark } from 'tinct-ui/themes'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectNoOverlayLeft } from '../../support/overlays.js'
import { motionEnded, rgb, show, styleOf } from '../../support/view.js'

const roots = () =>
  [...document.querySelectorAll('[data-tinct-portal]')].map(
    (root) => `${root.dataset.tinctPortal}: ${root.textContent}`,
  )

test('a named root is made on first use, shared, and removed when empty', () => {
  const [a, b, c] = [storeOf(false), storeOf(false), storeOf(false)]
  const host = show(() => [
    portal({ name: 'bars', open: a }, () => 'a'),
    portal({ name: 'bars', open: b }, () => 'b'),
    portal({ open: c }, () => 'c'),
  ])
  expect(roots()).toEqual([])
  for (const open of [a, b, c]) open.set(true)
  expect([roots(), host.textContent]).toEqual([['bars: ab', 'portal: c'], ''])
  a.set(false)
  b.set(false)
  expect(roots()).toEqual(['portal: c'])
  host.unmount()
  expect(roots()).toEqual([])
})

test('content keeps the theme, locale, direction and provided values of its place', async () => {
  const user = contextKey('user')
  const locale = storeOf('ar')
  const content = () =>
    h.p(() => `${inject(user)} ${currentTheme.current.name} ${currentLocale.current}`)
  show(() =>
    provide(user, 'Ada', () =>
      themeScope(dark, () => localeScope(locale, () => portal({}, content))),
    ),
  )
  await expect.poll(roots).toEqual(['portal: Ada dark ar'])
  const text = page.getByText('Ada').element()
  expect(styleOf(text)).toMatchObject({ color: rgb(dark.colors.font), direction: 'rtl' })
  locale.set('de')
  await expect
    .poll(() => [text.matches(':lang(de)'), styleOf(text).direction])
    .toEqual([true, 'ltr'])
})

test('inside a modal, content stays usable', async () => {
  const onClick = vi.fn()
  show(() =>
    modal({ title: 'Edit', open: true }, () => portal({}, () => button({ onClick }, 'Far'))),
  )
  await page.getByRole('button', { name: 'Far' }).click()
  expect(onClick).toHaveBeenCalledOnce()
})

test("one's own managed component opens by a call, gives a result, and is disposed", async () => {
  const ended = vi.fn()
  const askConsent = managedComponent('consent', ({ label }, close) => {
    onCleanup(ended)
    return button({ onClick: () => close('agreed') }, label)
  })
  const { result } = askConsent({ label: 'Agree' })
  expect(roots()).toEqual(['consent: Agree'])
  await page.getByRole('button').click()
  expect([await result, ended.mock.calls.length]).toEqual(['agreed', 1])
  await expectNoOverlayLeft()
})

test('a managed component may close while it opens', async () => {
  const { result } = managedComponent('quick', (_, close) => (close('early'), 'Text'))()
  expect([await result, roots()]).toEqual(['early', []])
})

test("headless dialogs work with one's own element", async () => {
  const own = (name) => (close) =>
    h.dialog({ 'aria-label': name }, h.button({ onClick: () => close(name) }, name))
  const open = storeOf(true)
  show(() => dialog({ open }, own('Bound')))
  await motionEnded()
  const result = openDialog({}, own('Called'))
  await userEvent.keyboard('{Enter}')
  expect([await result, open.current]).toEqual(['Called', true])
  await userEvent.keyboard('{Enter}')
  await expectNoOverlayLeft()
})
