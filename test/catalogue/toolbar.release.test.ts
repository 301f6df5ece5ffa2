import { chromium } from 'playwright'
import { dark, light } from 'tinct-ui/themes'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { launchOptions } from '../../scripts/browser.js'
import { startCatalogue } from '../../scripts/catalogue-server.js'

vi.setConfig({ testTimeout: 120_000 })

let catalogue, browser, page, preview

beforeAll(async () => {
  catalogue = await startCatalogue()
  browser = await chromium.launch(await launchOptions())
  page = await browser.newPage({ viewport: { width: 1400, height: 1000 } })
  page.setDefaultTimeout(90_000)
  preview = page.frameLocator('#storybook-preview-iframe')
})

afterAll(async () => {
  await browser?.close()
  catalogue?.stop()
})

const open = (path) => page.goto(`${catalogue.url}/?path=${path}&globals=a11y.manual:!true`)

async function choose(menu, item) {
  await page.getByRole('toolbar').getByRole('button', { name: menu }).click()
  await page.getByRole('option', { name: item }).click()
}

function expectStyle(locator, property) {
  const read = (element, name) => getComputedStyle(element)[name]
  return expect.poll(() => locator.evaluate(read, property), { timeout: 30_000 })
}

function rgb(hex) {
  return `rgb(${hex
    .match(/\w\w/g)
    .map((byte) => parseInt(byte, 16))
    .join(', ')})`
}

test('the toolbar switches theme and direction in place, and a control changes the story', async () => {
  await open('/story/forms-input-field--basic')
  const input = preview.getByRole('textbox', { name: 'Project' })
  await input.fill('Typed before')
  await expectStyle(input, 'color').toBe(rgb(light.colors.font))

  await choose(/^Theme/, 'Dark')
  await expectStyle(input, 'color').toBe(rgb(dark.colors.font))
  await choose(/^Direction/, 'Right to left')
  await expectStyle(input, 'direction').toBe('rtl')
  expect(await input.inputValue()).toBe('Typed before')

  await page
    .getByRole('row', { name: /^placeholder/ })
    .getByRole('textbox')
    .fill('Autumn')
  await preview.getByPlaceholder('Autumn').waitFor()
  expect(await input.count()).toBe(1)
})

test('the toolbar switches the language in place, and the direction with it', async () => {
  await open('/story/forms-number-field--basic')
  const input = preview.getByRole('spinbutton')
  await input.fill('7')
  await choose(/^Language/, 'العربية')
  await preview.getByRole('button', { name: 'زيادة' }).waitFor()
  expect(await input.inputValue()).toBe('٧')
  await expectStyle(input, 'direction').toBe('rtl')
  expect(await preview.locator('html').getAttribute('lang')).toBe('ar-EG')
})

test('a docs page follows the toolbar, and its code follows the controls', async () => {
  await open('/docs/actions-button--docs')
  const button = preview.getByRole('button', { name: 'Save changes' })
  const title = preview.getByRole('heading', { level: 1, name: 'Button' })

  await preview.getByText('Runs an action when it is clicked.').waitFor()
  await preview.getByText('Give a view one solid button, for its main action.').waitFor()

  await preview.getByText('Show code').first().click()
  await preview
    .getByRole('row', { name: /^color/ })
    .getByRole('combobox')
    .selectOption('danger')
  await expectStyle(button, 'backgroundColor').toBe(rgb(light.colors.danger.main))
  const code = preview.locator('pre', { hasText: "color: 'danger'" })
  expect(await code.first().innerText()).toContain("import { button, mount } from 'tinct-ui'")

  await choose(/^Theme/, 'Dark')
  await expectStyle(button, 'backgroundColor').toBe(rgb(dark.colors.danger.main))
  await expectStyle(title, 'color').toBe(rgb(dark.colors.font))
  await choose(/^Language/, 'العربية')
  await expectStyle(button, 'direction').toBe('rtl')
  await expectStyle(title, 'direction').toBe('ltr')
  await choose(/^Direction/, 'Left to right')
  await expectStyle(button, 'direction').toBe('ltr')
})
