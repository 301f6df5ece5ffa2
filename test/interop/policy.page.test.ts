/* global ui, rich, map, trustedTypes */
import { expect, test } from 'vitest'
import { computed, serve, useBrowser } from '../support/site.js'
import { bundleIn } from './bundle.js'
import { watchViolations } from './violations.js'

const newPage = useBrowser()

const HTML = `<!doctype html><link rel="icon" href="data:,"><body><script type="module" nonce="n">
  import * as ui from '/tinct/index.js'
  import * as rich from '/tinct/rich-text.js'
  import * as map from '/tinct/map.js'
  Object.assign(window, { ui, rich, map })
</script>`

/** A page that requires Trusted Types, and allows only the named policies. */
async function open(names) {
  const policy =
    "default-src 'none'; script-src 'nonce-n'; style-src 'nonce-n'; img-src data:; " +
    `base-uri 'none'; require-trusted-types-for 'script'; trusted-types ${names}`
  const files = { '/': HTML, ...(await bundleIn('tinct')) }
  const page = await newPage()
  const violations = await watchViolations(page)
  await page.goto(await serve(files, { 'Content-Security-Policy': policy }))
  return { page, violations }
}

const FROM_A_WORD_PROCESSOR =
  '<style>.slanted { font-style: italic }</style><b style="font-weight:normal">' +
  '<p><span title="a > b" STYLE=\'font-weight:700\'>Bold</span> style="plain" ' +
  '<span class="slanted">text</span><img src="/picture.png"></p></b>'

test('rich text is read, shown, typed and pasted with its formats', async () => {
  const { page, violations } = await open('tinct-rich-text ProseMirrorClipboard')
  const results = await page.evaluate((html) => {
    const value = (window.value = ui.storeOf(''))
    ui.mount(document.body, () => [rich.richTextField({ value }), rich.richText({ value })])
    const paste = new ClipboardEvent('paste', { clipboardData: new DataTransfer() })
    paste.clipboardData.setData('text/html', html)
    document.querySelector('[role=textbox]').dispatchEvent(paste)
    return [rich.cleanRichText(html), value.current]
  }, FROM_A_WORD_PROCESSOR)
  expect(results).toEqual([
    '<p><strong>Bold</strong> style="plain" text</p>',
    '<p><strong>Bold</strong> style="plain" <em>text</em></p>',
  ])

  await page.getByRole('textbox').click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('# Plan')
  expect(await page.getByRole('heading', { name: 'Plan' }).count()).toBe(2)
  expect(await violations()).toEqual([])
})

test('rich text names the policy that it lacks', async () => {
  const { page } = await open("'none'")
  await expect(page.evaluate(() => rich.cleanRichText('<p>a</p>'))).rejects.toThrow(
    "Add tinct-rich-text to the page's trusted-types",
  )
})

test('the map needs no policy, and leaves innerHTML as it found it', async () => {
  const { page, violations } = await open("'none'")
  await page.evaluate(() => {
    window.setter = () => Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML').set
    window.before = window.setter()
    const tiles = { url: () => 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>' }
    const geoJson = { type: 'Point', coordinates: [0, 0] }
    ui.mount(document.body, () => [map.locationField({ tiles, geoJson }), map.locationField({})])
  })
  await page.locator('.leaflet-tile-loaded').first().waitFor()
  await page.getByRole('application').first().click()
  await page.locator('[data-part=pin]').waitFor()
  expect(await computed(page.locator('.leaflet-overlay-pane path'), 'fillOpacity')).toBe('0.12')
  expect(await page.evaluate('setter() === before')).toBe(true)
  expect(await violations()).toEqual([])
})

test("unsafeHtml takes what the app's policy has passed, and no string", async () => {
  const { page, violations } = await open('app')
  await page.evaluate(() => {
    const policy = trustedTypes.createPolicy('app', { createHTML: (html) => html })
    ui.mount(document.body, () => ui.unsafeHtml(policy.createHTML('<h1>Passed</h1>')))
  })
  await page.getByRole('heading', { name: 'Passed' }).waitFor()
  expect(await violations()).toEqual([])
  await expect(page.evaluate(() => ui.unsafeHtml('<h1>Text</h1>'))).rejects.toThrow()
  expect(await violations()).toEqual(['require-trusted-types-for'])
})
