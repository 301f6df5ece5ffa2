import { expect, test } from 'vitest'
import { bundle, serve, useBrowser } from '../support/site.js'

const openPage = useBrowser()

/** An error code of the ICU parser, which survives minification. */
const ICU_PARSER = 'EXPECT_ARGUMENT_CLOSING_BRACE'

test('only an app that uses messages bundles the ICU parser, and only its own languages', async () => {
  const without = await bundle(`
    import { addLocales, dateLens, formatNumber, setLocale, spinner } from 'tinct-ui'
    import de from 'tinct-ui/locales/de'
    addLocales(de)
    console.log(dateLens, formatNumber, setLocale, spinner)`)
  const using = await bundle(
    `import { defineMessages } from 'tinct-ui'; console.log(defineMessages)`,
  )
  expect(using).toContain(ICU_PARSER)
  expect(without).not.toContain(ICU_PARSER)
  expect(without).toContain('Abbrechen')
  expect(without).not.toContain('Annuler')
}, 120_000)

test("an app takes the browser's locale, keeps a day in any zone, and leaves the page alone", async () => {
  const address = await serve({
    '/': '<html lang="fi"><meta charset="utf-8"><body><script type="module" src="/app.js"></script>',
    '/app.js': await bundle(`
      import { dateLens, formatDate, h, mount, storeOf } from 'tinct-ui'
      const day = storeOf('2000-01-01')
      day.map(dateLens()).set('1.3.2024')
      mount(document.body, () => h.p(day, ' ', formatDate(day, { dateStyle: 'long' })))`),
  })
  for (const timezoneId of ['Pacific/Pago_Pago', 'Pacific/Kiritimati']) {
    const page = await openPage({ locale: 'de-CH', timezoneId })
    await page.goto(address)
    expect(await page.locator('p').textContent()).toBe('2024-03-01 1. März 2024')
    expect(await page.locator('html').getAttribute('lang')).toBe('fi')
    expect(await page.locator('html').getAttribute('dir')).toBeNull()
  }
}, 120_000)
