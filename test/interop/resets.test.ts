import reboot from 'bootstrap/dist/css/bootstrap-reboot.css?raw'
import { compile } from 'tailwindcss'
import whole from 'tailwindcss/index.css?raw'
import preflight from 'tailwindcss/preflight.css?raw'
import theme from 'tailwindcss/theme.css?raw'
import utilities from 'tailwindcss/utilities.css?raw'
import { accordion, button, combobox, h, mount, stack } from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import recipe from '../../examples/interop/tailwind.css?raw'
import { appSheet, shadowRoot, show, showElement, styleOf, useTheme } from '../support/view.js'
import { differences, looksIn } from './looks.js'
import { components, overlays } from './sample.js'

/** What Tailwind makes of an app's style sheet and the classes that the app uses. */
async function tailwind(source, classes = []) {
  const loadStylesheet = async (path) => {
    const name = /(\w+)\.css$/.exec(path)?.[1] ?? 'whole'
    return { path, base: '', content: { whole, preflight, theme, utilities }[name] }
  }
  return (await compile(source, { loadStylesheet })).build(classes)
}

const RESETS = {
  'Tailwind 4': await tailwind('@import "tailwindcss";'),
  'a preflight in no layer, as in Tailwind 3': await tailwind(
    '@import "tailwindcss/preflight.css";',
  ),
  Bootstrap: reboot,
}

/** Bootstrap gives the pointer to all buttons that can take the focus, more strongly than a class. */
const isBootstrapsPointer = (line) => /^Bootstrap.* cursor: not-allowed -> pointer$/.test(line)

/** What each reset changes in the page, from before and from after the kit's sheet. */
function changesByResets(resets = RESETS) {
  const plain = looksIn(document.body)
  return Object.entries(resets).flatMap(([name, textContent]) =>
    ['prepend', 'append'].flatMap((way) => {
      const sheet = Object.assign(document.createElement('style'), { textContent })
      document.head[way](sheet)
      const changed = differences(plain, looksIn(document.body))
      sheet.remove()
      return changed.map((line) => `${name} (${way}): ${line}`)
    }),
  )
}

beforeEach(() => {
  useTheme(light)
  appSheet('body { margin: 0 } * { transition: none !important; animation: none !important }')
})

test('no reset changes the look of a component', async () => {
  const host = show(components)
  await expect.poll(() => host.querySelector('[role=grid] [aria-rowindex="4"]')).not.toBeNull()
  expect(changesByResets().filter((line) => !isBootstrapsPointer(line))).toEqual([])
})

test.each(Object.entries(overlays))('no reset changes the look of a %s', async (_, view) => {
  show(view).querySelector('button')?.click()
  await expect.poll(() => document.querySelector(':modal, :popover-open')).not.toBeNull()
  expect(changesByResets()).toEqual([])
})

test('no reset changes the matches of a search', async () => {
  show(() => combobox({ 'aria-label': 'Size', items: ['Small'] }))
  await page.getByRole('combobox').fill('ma')
  await expect.poll(() => document.querySelector('mark')).not.toBeNull()
  expect(changesByResets()).toEqual([])
})

test("the comparison sees Bootstrap's pointer, which a layer takes away", () => {
  show(() => button({ loading: true }, 'Save'))
  expect(changesByResets({ reboot })[0]).toContain('cursor: progress -> pointer')
  expect(changesByResets({ layered: `@layer reboot { ${reboot} }` })).toEqual([])
})

test('under Bootstrap, a search of the page can still find a closed section', () => {
  appSheet(reboot)
  const items = [{ value: 'a', label: 'Returns', content: () => 'Within 30 days' }]
  const panel = show(() => accordion({ items })).querySelector('[hidden=until-found]')
  expect(styleOf(panel)).toMatchObject({ display: 'grid', contentVisibility: 'hidden' })
  expect(panel.offsetHeight).toBe(0)
})

test('the hidden attribute hides with no reset too, also in a shadow root', () => {
  const view = () => [
    button({ hidden: true }, 'Save'),
    stack({ hidden: true }, 'Text'),
    h.p({ hidden: true, css: { display: 'flex' } }, 'Text'),
  ]
  const root = shadowRoot()
  onTestFinished(mount(root, view))
  const elements = [...show(view).children, ...root.children]
  expect(elements.map((element) => styleOf(element).display)).toEqual(Array(6).fill('none'))
})

test.each([
  ['with the recipe, a utility wins', recipe, 'px-10', '40px'],
  ['with the plain import, it loses', '@import "tailwindcss";', 'px-10', '16px'],
  ['with the plain import, an important one wins', '@import "tailwindcss";', 'px-10!', '40px'],
])('Tailwind: %s', async (_, source, name, padding) => {
  appSheet(await tailwind(source, [name]))
  const style = styleOf(showElement(() => button({ class: name }, 'Save')))
  expect([style.paddingLeft, style.borderTopLeftRadius]).toEqual([padding, '8px'])
})
