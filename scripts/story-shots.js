// Takes pictures of stories, for `npm run screenshots` and `npm run visual`.
import { parseArgs } from 'node:util'

const HEIGHT = 720

/** How often a page that is still changing is shot again. */
const MOST_TRIES = 5

/** How long a story may be busy with made-up loading. One that shows a loading look stays so. */
const LOADING_TIME = 2000

export const SHOT_OPTIONS = `  --themes light,dark   also highContrast and largeFonts
  --widths 1280,375
  --rtl                 right to left`

/** Reads the command line: the options above, a script's `own`, and parts of ids as `filters`. */
export function readOptions(own) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      themes: { type: 'string', default: 'light,dark' },
      widths: { type: 'string', default: '1280,375' },
      rtl: { type: 'boolean' },
      help: { type: 'boolean' },
      ...own,
    },
  })
  const widths = values.widths.split(',').map(Number)
  if (!widths.every((width) => Number.isInteger(width) && width > 0)) {
    throw new Error(`--widths takes pixels such as 1280,375, not "${values.widths}".`)
  }
  return { ...values, widths, themes: values.themes.split(','), filters: positionals }
}

/** The ids of a catalogue's stories, or of its docs pages. */
export async function listIds(url, { docs } = {}) {
  const response = await fetch(`${url}/index.json`)
  if (!response.ok) throw new Error(`The stories cannot be listed: ${await response.text()}`)
  return Object.values((await response.json()).entries)
    .filter(({ type }) => type === (docs ? 'docs' : 'story'))
    .map(({ id }) => id)
}

/** The ids that hold one of the filters. Throws for a filter that none holds. */
export function matching(ids, filters) {
  const stray = filters.find((filter) => !ids.some((id) => id.includes(filter)))
  if (stray) throw new Error(`No id holds "${stray}". Ids look like ${ids[0]}.`)
  return ids.filter((id) => filters.length === 0 || filters.some((filter) => id.includes(filter)))
}

/** A browser context that shows a story the same way on every machine's settings. */
export async function shotContext(browser) {
  const context = await browser.newContext({ locale: 'en-US', timezoneId: 'UTC' })
  context.setDefaultTimeout(300_000)
  // Or the story starts over whenever some story file is saved.
  await context.routeWebSocket(/storybook-server-channel/, () => {})
  return context
}

/** Runs in the page: whether it shows an error, or each story has rendered and played. */
function hasSettled() {
  const renders = window.__STORYBOOK_PREVIEW__?.storyRenders ?? []
  if (document.body?.classList.contains('sb-show-errordisplay')) return true
  return renders.length > 0 && renders.every(({ phase }) => phase === 'finished')
}

/** Runs in the page: switches the theme as the toolbar does. */
function switchTheme(theme) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__
  return new Promise((resolve) => {
    channel.once('storyFinished', () => resolve())
    channel.emit('updateGlobals', { globals: { theme } })
  })
}

/** Runs in the page: where its content ends, overlays included. */
function contentHeight() {
  const bottoms = [...document.body.querySelectorAll('*')].map(
    (element) => element.getBoundingClientRect().bottom + scrollY,
  )
  return Math.ceil(Math.max(48, ...bottoms)) + 16
}

async function loadingEnded(page) {
  const isIdle = () => !document.querySelector('[aria-busy=true]')
  await page.waitForFunction(isIdle, null, { timeout: LOADING_TIME }).catch((error) => {
    if (error.name !== 'TimeoutError') throw error
  })
}

/** Shoots until two pictures in a row are the same. */
async function steadyShot(page, width) {
  let previous
  for (let tries = 1; ; tries++) {
    const clip = { x: 0, y: 0, width, height: await page.evaluate(contentHeight) }
    const png = await page.screenshot({ clip, fullPage: true, animations: 'disabled' })
    if (previous?.equals(png) || tries === MOST_TRIES) return png
    previous = png
  }
}

/** A story in each theme and width, as `{ name, theme, width, png }`. Throws if it shows an error. */
export async function shoot(page, url, id, { themes, widths, rtl, docs }) {
  const shots = []
  for (const width of widths) {
    const globals = `theme:${themes[0]};direction:${rtl ? 'rtl' : 'ltr'};a11y.manual:!true`
    // `chromatic` stops the catalogue's clock, as it does at that service.
    const query = { id, viewMode: docs ? 'docs' : 'story', globals, chromatic: true }
    await page.setViewportSize({ width, height: HEIGHT })
    await page.goto(`${url}/iframe.html?${new URLSearchParams(query)}`)
    // A full-page shot has no scrollbar, so the page must be measured without one.
    await page.addStyleTag({ content: 'html { scrollbar-width: none }' })
    for (const theme of themes) {
      if (theme !== themes[0]) await page.evaluate(switchTheme, theme)
      await page.waitForFunction(hasSettled)
      const error = page.locator('.sb-show-errordisplay #error-message')
      if (await error.count()) throw new Error(await error.innerText())
      if (theme === themes[0]) await loadingEnded(page)

      const name = `${theme}-${width}${rtl ? '-rtl' : ''}`
      shots.push({ name, theme, width, png: await steadyShot(page, width) })
    }
  }
  return shots
}

/** Runs a script's `main`, and shows its usage if that fails. */
export async function runScript(main, usage) {
  // Exiting, as opposed to being killed, stops the servers too.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1))
  await main().catch((error) => {
    console.error(`${error.message}\n\n${usage}`)
    process.exitCode = 1
  })
}
