// Writes pictures of stories into screenshots/: one for each theme and width, and a sheet of all.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { launchOptions } from './browser.js'
import { startCatalogue } from './catalogue-server.js'
import {
  listIds,
  matching,
  readOptions,
  runScript,
  shoot,
  SHOT_OPTIONS,
  shotContext,
} from './story-shots.js'

const USAGE = `Usage: npm run screenshots -- [options] [part of a story id…]
${SHOT_OPTIONS}
  --docs                the docs pages in place of the stories
  --url <address>       a catalogue that is already running`

const folder = fileURLToPath(new URL('../screenshots', import.meta.url))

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
  const context = await shotContext(browser)
  const [sheetPage, page] = [await context.newPage(), await context.newPage()]

  for (const id of matching(await listIds(url, options), options.filters)) {
    const problems = new Set()
    page.on('pageerror', (error) => problems.add(error.message))
    page.on('console', (message) => {
      const isOwn = !message.location().url.endsWith('favicon.ico')
      if (message.type() === 'error' && isOwn) problems.add(message.text())
    })
    try {
      const shots = await shoot(page, url, id, options)
      mkdirSync(join(folder, id), { recursive: true })
      for (const { name, png } of shots) writeFileSync(join(folder, id, `${name}.png`), png)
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
  const options = readOptions({ docs: { type: 'boolean' }, url: { type: 'string' } })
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

await runScript(main, USAGE)
