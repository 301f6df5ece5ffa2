// For tests that need a page of their own: builds small apps, serves them and opens a browser.
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as playwright from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest'
import { launchOptions } from '../../scripts/browser.js'
import viteConfig from '../../vite.config.js'
import { driverOf } from './drivers/index.js'

/** Bundles the text of an app that imports the kit. */
export async function bundle(source) {
  const root = await mkdtemp(join(tmpdir(), 'tinct-app-'))
  try {
    await writeFile(join(root, 'app.js'), source)
    const { output } = await build({
      ...viteConfig,
      root,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rolldownOptions: { input: join(root, 'app.js') } },
    })
    return output[0].code
  } finally {
    await rm(root, { recursive: true })
  }
}

/** Serves `{ path: text }` on loopback until the test ends, and returns the address. */
export async function serve(files, headers = {}) {
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(url in files ? 200 : 404, { 'Content-Type': type, ...headers })
    response.end(files[url])
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}/`
}

/**
 * Keeps a browser open for a test file. The result opens a page that lasts for one test, with
 * Playwright's options and the `media` to emulate.
 */
export function useBrowser() {
  let browser
  beforeAll(async () => {
    const engine = inject('engine')
    browser = await playwright[engine].launch(await launchOptions(engine))
  })
  afterAll(() => browser?.close())
  return async ({ media = {}, ...options } = {}) => {
    const page = await browser.newPage(options)
    onTestFinished(() => page.close())
    await driverOf(page).emulateMedia(page, media)
    return page
  }
}

/** One computed value of the element that a locator finds. */
export function computed(locator, property) {
  return locator.evaluate((element, name) => getComputedStyle(element)[name], property)
}
