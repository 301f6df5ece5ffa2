import { ArrowRight, Plus } from 'lucide'
import { button, extendTheme, flex, h, inputField, setTheme, storeOf } from 'tinct-ui'
import { dark, highContrast, light } from 'tinct-ui/themes'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { finger, mouse } from '../../support/pointer.js'
import {
  appSheet,
  emulate,
  expectAccessible,
  rgb,
  show,
  showElement,
  styleOf,
  useTheme,
} from '../../support/view.js'

const VARIANTS = ['solid', 'outline', 'ghost', 'link']
const SCHEMES = ['primary', 'secondary', 'neutral', 'info', 'success', 'warning', 'danger']
const save = page.getByRole('button', { name: 'Save' })

conformance('button', (props) => button({ icon: Plus, endIcon: ArrowRight, ...props }, 'Add'))

test('acts on a click, a tap, Enter and Space', async () => {
  const onClick = vi.fn()
  show(() => button({ onClick }, 'Save'))
  await save.click()
  await userEvent.keyboard('{Enter} ')
  await finger.tap(save)
  await expect.poll(() => onClick).toHaveBeenCalledTimes(4)
})

test('submits a form only when asked to', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  show(() => h.form({ onSubmit }, button('Other'), button({ type: 'submit' }, 'Save')))
  await page.getByRole('button', { name: 'Other' }).click()
  expect(onSubmit).not.toHaveBeenCalled()
  await save.click()
  expect(onSubmit).toHaveBeenCalledOnce()
})

test.each([
  ['small', 32],
  ['normal', 40],
  ['large', 48],
])('%s is %ipx high and lines up with a field', (size, height) => {
  const row = showElement(() =>
    flex(
      { align: 'flex-start' },
      VARIANTS.map((variant) => button({ size, variant, icon: Plus }, 'Add')),
      inputField({ size, css: { width: 100 } }),
      button({ size, icon: Plus, 'aria-label': 'Add' }),
    ),
  )
  expect([...row.children].map((child) => child.offsetHeight)).toEqual(Array(6).fill(height))
  expect(row.lastElementChild.offsetWidth).toBe(height)
})

test('loading keeps width, name and focus, and stops clicks and submits', async () => {
  const loading = storeOf(false)
  const onClick = vi.fn()
  const onSubmit = vi.fn((event) => event.preventDefault())
  show(() => h.form({ onSubmit }, h.input(), button({ type: 'submit', loading, onClick }, 'Save')))
  const { offsetWidth } = save.element()
  await userEvent.keyboard('{Tab}{Tab}')
  loading.set(true)
  expect(save).toHaveFocus()
  expect(save).toHaveAttribute('aria-busy', 'true')
  expect(save.element().offsetWidth).toBe(offsetWidth)
  expect(styleOf(page.getByText('Save')).opacity).toBe('0')
  await mouse.click(save)
  await userEvent.keyboard('{Enter}{Shift>}{Tab}{/Shift}{Enter}')
  expect([onClick.mock.calls.length, onSubmit.mock.calls.length]).toEqual([0, 0])
  loading.set(false)
  await save.click()
  expect([onClick.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 1])
})

test('disabled takes no click and does not react to the pointer', async () => {
  const onClick = vi.fn()
  show(() => button({ disabled: true, onClick }, 'Save'))
  await mouse.click(save)
  expect(onClick).not.toHaveBeenCalled()
  expect(styleOf(save).backgroundColor).toBe(rgb(light.colors.primary.main))
})

test('with an href it is a link', () => {
  show(() => button({ href: '#there' }, 'There'))
  expect(page.getByRole('link', { name: 'There' })).not.toHaveAttribute('type')
})

test.each(VARIANTS)('%s looks different at rest, hovered and pressed', async (variant) => {
  show(() => button({ variant }, 'Save'))
  const look = () =>
    ['color', 'backgroundColor', 'textDecorationColor'].map((name) => styleOf(save)[name]).join()
  const looks = [look()]
  await mouse.move(save)
  looks.push(look())
  await mouse.down()
  looks.push(look())
  await mouse.up()
  expect(new Set(looks).size).toBe(3)
})

test("an app's class wins while hovered too", async () => {
  appSheet('.mine { background-color: #010203 }')
  show(() => button({ class: 'mine' }, 'Save'))
  await mouse.move(save)
  expect(styleOf(save).backgroundColor).toBe('rgb(1, 2, 3)')
})

test.each([light, dark, highContrast])('every look is readable in $name', async (theme) => {
  useTheme(theme)
  const host = show(() =>
    VARIANTS.map((variant) => SCHEMES.map((color) => button({ variant, color }, color))),
  )
  const rule = theme === highContrast ? 'color-contrast-enhanced' : 'color-contrast'
  await expectAccessible(host, { runOnly: [rule], rules: {} })
})

test('keeps its edge and focus ring under forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  show(() => button('Save'))
  await userEvent.keyboard('{Tab}')
  const { outlineStyle, outlineColor, borderTopColor, backgroundColor } = styleOf(save)
  expect(outlineStyle).toBe('solid')
  expect([outlineColor, borderTopColor]).not.toContain(backgroundColor)
  expect([outlineColor, borderTopColor]).not.toContain('rgba(0, 0, 0, 0)')
})

test("a theme's new variant stands on the default one, and falls back where it is unknown", () => {
  const components = {
    button: { variants: { glow: { boxShadow: 'glowing' } }, defaults: { size: 'small' } },
  }
  useTheme(extendTheme(light, { components }))
  show(() => button({ variant: 'glow' }, 'Save'))
  expect(styleOf(save)).toMatchObject({
    backgroundColor: rgb(light.colors.primary.main),
    height: '32px',
  })
  expect(styleOf(save).boxShadow).toContain('18px')
  setTheme(light)
  expect(styleOf(save)).toMatchObject({ boxShadow: 'none', height: '40px' })
})

test('names a variant, size or colour that no theme has', () => {
  show(() => button({ variant: 'soild', size: 'gigantic', color: 'purpel' }, 'Save'))
  expect(takeErrorTexts()).toEqual([
    'button got the color "purpel", which is no colour scheme. It has: primary, secondary, neutral, info, success, warning, danger.',
    'button has no size "gigantic". It has: small, normal, large.',
    'button has no variant "soild". It has: solid, outline, ghost, link.',
  ])
})
