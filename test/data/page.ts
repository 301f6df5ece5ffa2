// Whole pages, in which the kit's exports are globals and `errors` holds what it has reported.
import { beforeAll, onTestFinished } from 'vitest'
import { bundle, serve, useBrowser } from '../support/site.js'

const appWith = (names) => `
  import { ${names}, setErrorHandler } from 'tinct-ui'
  import * as data from 'tinct-ui/data'
  Object.assign(window, data, { ${names}, errors: [] })
  setErrorHandler((error) => errors.push(error))
  window.resource = { id: (entity) => entity.id }
  window.failureOf = (promise) => promise.then(() => 'no failure', (error) => ({ ...error, message: error.message }))`

/** Keeps a browser and the bundle for a test file. `names` are those needed of `tinct-ui`. */
export function usePages(names = 'createScope, storeOf') {
  const newPage = useBrowser()
  let page
  const files = { '/': '<!doctype html><script type="module" src="/app.js"></script>' }
  beforeAll(async () => void (files['/app.js'] = await bundle(appWith(names))))

  return {
    files,
    /** Opens a page with some entries in its storage. */
    async open({ entries = {}, headers, url } = {}) {
      // One page serves a whole file, which is much quicker. Each test has an origin of its own.
      page ??= await (await newPage()).context().browser().newPage()
      await page.goto(url ?? (await serve(files, headers)))
      if (headers !== SANDBOXED) await page.evaluate(() => localStorage.clear())
      await page.evaluate(
        (all) => all.forEach((one) => localStorage.setItem(...one)),
        Object.entries(entries),
      )
      return page
    },
  }
}

/** Opens the same site in a second tab. */
export async function secondTab(page) {
  const [tab] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/'))])
  onTestFinished(() => tab.close())
  await tab.waitForFunction(() => window.resource)
  return tab
}

/** All that a page has stored. */
export const storedIn = (page) => page.evaluate(() => ({ ...localStorage }))

/** Takes the errors that a page has reported. */
export const errorsIn = (page) =>
  page.evaluate(() =>
    window.errors.splice(0).map((error) => ({ ...error, message: error.message })),
  )

/** Fills a page's storage, under the key `ballast`, but for some characters. */
export function fill(page, room = 0) {
  return page.evaluate((room) => {
    // Chromium and Firefox both hold this many characters. Searching for the limit takes seconds.
    const used = Object.entries(localStorage).flat().join('').length
    const size = 5 * 2 ** 20 - used - 'ballast'.length
    localStorage.setItem('ballast', 'x'.repeat(size - room))
  }, room)
}

/** The headers of a page that the browser denies all storage. */
export const SANDBOXED = {
  'Content-Security-Policy': 'sandbox allow-scripts',
  'Access-Control-Allow-Origin': '*',
}

/** The text of an entry. */
export const entry = (data, version = 1) => JSON.stringify({ version, data })
