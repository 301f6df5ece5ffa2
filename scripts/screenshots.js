// Writes pictures of stories into screenshots/: one for each theme and width, and a sheet of all.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { launchOptions } from './browser.js'
import { startCatalogue } from './catalogue-server.js'

const USAGE = `Usage: npm run screenshots -- [options] [part of a story id…]
  --themes light,dark   also highContrast and largeFonts
  --widths 1280,375
  --rtl                 right to left
  --docs                the docs pages in place of the stories
  --url <address>       a catalogue that is already running`

const folder = fileURLToPath(new URL('../screenshots', import.meta.url))
const HEIGHT = 720

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      themes: { type: 'string', default: 'light,dark' },
      widths: { type: 'string', default: '1280,375' },
      rtl: { type: 'boolean' },
      docs: { type: 'boolean' },
      url: { type: 'string' },
      help: { type: 'boolean' },
    },
  })
  const widths = values.widths.split(',').map(Number)
  if (!widths.every((width) => Number.isInteger(width) && width > 0)) {
    throw new Error(`--widths takes pixels such as 1280,375, not "${values.widths}".`)
  }
  return { ...values, widths, themes: values.themes.split(','), filters: positionals }
}

async function matchingIds(url, { filters, docs }) {
  const response = await fetch(`${url}/index.json`)
  if (!response.ok) throw new Error(`The stories cannot be listed: ${await response.text()}`)
  const ids = Object.values((await response.json()).entries)
    .filter(({ type }) => type === (docs ? 'docs' : 'story'))
    .map(({ id }) => id)
  const stray = filters.find((filter) => !ids.some((id) => id.includes(filter)))
  if (stray) throw new Error(`No id holds "${stray}". Ids look like ${ids[0]}.`)
  return ids.filter((id) => filters.length === 0 || filters.some((filter) => id.includes(filter)))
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

async function shoot(page, url, id, { themes, widths, rtl, docs }) {
  const shots = []
  for (const width of widths) {
    const globals = `theme:${themes[0]};direction:${rtl ? 'rtl' : 'ltr'};a11y.manual:!true`
    const query = new URLSearchParams({ id, viewMode: docs ? 'docs' : 'story', globals })
    await page.setViewportSize({ width, height: HEIGHT })
    await page.goto(`${url}/iframe.html?${query}`)
    // A full-page shot has no scrollbar, so the page must be measured without one.
    await page.addStyleTag({ content: 'html { scrollbar-width: none }' })
    for (const theme of themes) {
      if (theme !== themes[0]) await page.evaluate(switchTheme, theme)
      await page.waitForFunction(hasSettled)
      const error = page.locator('.sb-show-errordisplay #error-message')
      if (await error.count()) throw new Error(await error.innerText())

      const clip = { x: 0, y: 0, width, height: await page.evaluate(contentHeight) }
      const path = join(folder, id, `${theme}-${width}${rtl ? '-rtl' : ''}.png`)
      const png = await page.screenshot({ path, clip, fullPage: true, animations: 'disabled' })
      shots.push({ theme, width, png })
    }
  }
  return shots
}

/** One picture of all the shots: a row for each theme, and in it the widths side by side. */
async function contactSheet(page, shots, { themes, widths }) {
  const figures = themes
    .flatMap((theme) => shots.filter((shot) => shot.theme === theme))
    .map(({ theme, width, png }) => {
      const source = `data:image/png;base64,${png.toString('base64')}`
      return `<div>${theme}, ${width}px<img style="display:block" src="${source}"></div>`
    })
  await page.setContent(
    `<body style="display:inline-grid;grid-template-columns:repeat(${widths.length},max-content);
      gap:8px;margin:0;padding:8px;background:#596173;color:#fff;font:12px/20px sans-serif">
      ${figures.join('')}`,
  )
  return page.locator('body').screenshot()
}

async function shootAll(browser, url, options) {
  const context = await browser.newContext({ locale: 'en-US' })
  context.setDefaultTimeout(300_000)
  // Or the story starts over whenever some story file is saved.
  await context.routeWebSocket(/storybook-server-channel/, () => {})
  const [sheetPage, page] = [await context.newPage(), await context.newPage()]
  mkdirSync(folder, { recursive: true })

  for (const id of await matchingIds(url, options)) {
    const problems = new Set()
    page.on('pageerror', (error) => problems.add(error.message))
    page.on('console', (message) => {
      const isOwn = !message.location().url.endsWith('favicon.ico')
      if (message.type() === 'error' && isOwn) problems.add(message.text())
    })
    try {
      const shots = await shoot(page, url, id, options)
      const path = join(folder, `${id}${options.rtl ? '-rtl' : ''}.png`)
      writeFileSync(path, await contactSheet(sheetPage, shots, options))
      console.log(relative('.', path))
    } catch (error) {
      problems.add(error.message)
    }
    page.removeAllListeners('pageerror').removeAllListeners('console')
    for (const problem of problems) console.error(`${id}: ${problem}`)
    if (problems.size > 0) process.exitCode = 1
  }
}

async function main() {
  const options = readOptions()
  if (options.help) return console.log(USAGE)
  const own = options.url ? undefined : await startCatalogue({ storiesOnly: !options.docs })
  let browser
  try {
    browser = await chromium.launch(await launchOptions())
    await shootAll(browser, own?.url ?? options.url.replace(/\/$/, ''), options)
  } finally {
    own?.stop()
    await browser?.close()
  }
}

// Exiting, as opposed to being killed, stops the server too.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1))

await main().catch((error) => {
  console.error(`${error.message}\n\n${USAGE}`)
  process.exitCode = 1
})
