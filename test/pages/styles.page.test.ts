import { extendTheme, themeChoiceScript, themeToCss } from 'tinct-ui'
import { dark, highContrast, light } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { bundle, computed, serve, useBrowser } from '../support/site.js'

const newPage = useBrowser()
const rgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`

test('without setTheme, components are styled and the host page is left alone', async () => {
  const app = `import { button, mount } from 'tinct-ui'; mount(document.body, () => button('Save'))`
  const page = await newPage()
  const html = '<!doctype html><p>Host</p><script type="module" src="/app.js"></script>'
  await page.goto(await serve({ '/': html, '/app.js': await bundle(app) }))
  expect(await computed(page.getByRole('button'), 'backgroundColor')).toBe(
    rgb(light.colors.primary.main),
  )
  expect(await computed(page.getByText('Host'), 'color')).toBe('rgb(0, 0, 0)')
  expect(await computed(page.getByText('Host'), 'fontFamily')).not.toContain('system-ui')
  expect(await computed(page.locator('body'), 'backgroundColor')).toBe('rgba(0, 0, 0, 0)')
  expect(await page.evaluate(() => document.documentElement.attributes.length)).toBe(0)
})

describe('under a content security policy', () => {
  const app = (start) => `
    import { button, css, h, mount, setStyleNonce, setTheme, spinner, themeScope } from 'tinct-ui'
    import { dark, light } from 'tinct-ui/themes'
    window.violations = []
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))
    ${start}
    setTheme(dark)
    const view = () => [button({ class: css({ top: 1 }), css: { width: () => 99 }, style: { left: '1px' } }, 'Save'), themeScope(light, spinner)]
    mount(document.body, view)
    mount(document.body.appendChild(h.div()).attachShadow({ mode: 'open' }), view)`

  test.each([
    ['a meta tag', '<meta property="csp-nonce" nonce="abc">', '', 'css({ top: 0 })', 0],
    ["the script's nonce", '', 'nonce="abc"', 'css({ top: 0 })', 0],
    ['setStyleNonce', '', '', 'setStyleNonce("abc")', 0],
    ['setStyleNonce after the first rule', '', '', 'css({ top: 0 }); setStyleNonce("abc")', 1],
  ])('the nonce comes from %s', async (_, head, attribute, start, violations) => {
    const html = `<!doctype html>${head}<script type="module" ${attribute} src="/app.js"></script>`
    const policy = "default-src 'self'; style-src 'nonce-abc'; require-trusted-types-for 'script'"
    const page = await newPage()
    await page.goto(
      await serve(
        { '/': html, '/app.js': await bundle(app(start)) },
        { 'Content-Security-Policy': policy },
      ),
    )
    const buttons = await page.getByRole('button').all()
    for (const button of buttons) {
      expect(await computed(button, 'backgroundColor')).toBe(rgb(dark.colors.primary.main))
      expect(await computed(button, 'width')).toBe('99px')
    }
    expect(buttons).toHaveLength(2)
    expect(await page.evaluate(() => window.violations)).toHaveLength(violations)
  })
})

describe('the first paint, before any module has run', () => {
  const head = (themes) =>
    `<!doctype html><script>${themeChoiceScript()}</script><style>${themeToCss(themes)}</style>`
  const ink = (page) => computed(page.locator('body'), 'color')

  test.each([
    [{ colorScheme: 'light' }, light],
    [{ colorScheme: 'dark' }, dark],
    [{ contrast: 'more' }, highContrast],
  ])('follows the system: %j', async (media, theme) => {
    const page = await newPage({ media })
    await page.goto(await serve({ '/': head({ light, dark, highContrast }) }))
    expect(await ink(page)).toBe(rgb(theme.colors.font))
  })

  test('shows the remembered choice', async () => {
    const page = await newPage({ media: { colorScheme: 'light' } })
    await page.goto(await serve({ '/': head({ light, dark }) }))
    await page.evaluate(() => localStorage.setItem('tinct-theme', 'dark'))
    await page.reload()
    expect(await ink(page)).toBe(rgb(dark.colors.font))
  })

  test("holds against the kit's default tokens, and yields to setTheme", async () => {
    const app = `
      import { button, mount, setTheme } from 'tinct-ui'
      import { dark } from 'tinct-ui/themes'
      mount(document.body, () => button({ onClick: () => setTheme(dark) }, 'Dark'))`
    const brand = extendTheme(light, { colors: { font: '#010203' } })
    const page = await newPage()
    await page.goto(
      await serve({
        '/': `${head(brand)}<script type="module" src="/app.js"></script>`,
        '/app.js': await bundle(app),
      }),
    )
    expect(await ink(page)).toBe('rgb(1, 2, 3)')
    await page.getByRole('button').click()
    expect(await ink(page)).toBe(rgb(dark.colors.font))
  })
})
