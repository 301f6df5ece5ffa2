// Serves the app of shop.ts under every path, and drives it as a user does.
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished } from 'vitest'
import { bundle, serve, useBrowser } from '../support/site.js'

const HTML =
  '<!doctype html><title>Shop</title><body><script type="module" src="/main.js"></script>'

const SOURCE = `
  import { button, h, onMount, openConfirm, openModal, renderIf, storeOf } from 'tinct-ui'
  import { beforeExit } from 'tinct-ui/app'
  import { start } from ${JSON.stringify(join(import.meta.dirname, 'shop.ts'))}
  const kit = { beforeExit, button, h, onMount, openConfirm, openModal, renderIf, storeOf }
  window.start = (changes, options) => start(changes, options, kit)`

function modelOf(page, origin) {
  const poll = (read) => expect.poll(() => page.evaluate(read))
  const takeErrors = () => page.evaluate(() => window.errors.splice(0))
  return {
    page,
    origin,
    poll,
    takeErrors,
    takeLog: () => page.evaluate(() => window.log.splice(0)),
    click: (name, role = 'link') => page.getByRole(role, { name, exact: true }).click(),
    step: (steps) => page.evaluate((delta) => history.go(delta), steps),
    navigate: (...args) => page.evaluate((given) => window.router.navigate(...given), args),
    /** Waits until the router is at rest with this heading, under this address. */
    async shows(heading, address) {
      await poll(() => [
        document.querySelector('main h1')?.textContent,
        location.href.slice(location.origin.length),
        window.router?.pending.current,
      ]).toEqual([heading, address, false])
    },
  }
}

/** Gives `open(path, changes, options)`. `changes` runs in the page, so it can close over nothing. */
export function useShop() {
  const newPage = useBrowser()
  let kit
  beforeAll(async () => void (kit = await bundle(SOURCE)))

  return async (path, changes = () => {}, options = {}, files = {}) => {
    const main = `import '/kit.js'; start(${changes}, ${JSON.stringify(options)})`
    Object.assign(files, { '/kit.js': kit, '/main.js': main })
    const site = new Proxy(files, {
      has: (_, url) => url in files || !url.endsWith('.js'),
      get: (_, url) => files[url] ?? HTML,
    })
    const origin = (await serve(site)).slice(0, -1)
    const page = await newPage({ media: { reducedMotion: 'reduce' } })
    page.setDefaultTimeout(15_000)
    const thrown = []
    page.on('pageerror', (error) => thrown.push(error.message))
    const model = modelOf(page, origin)
    onTestFinished(async () => expect([...thrown, ...(await model.takeErrors())]).toEqual([]))
    await page.goto(origin + path)
    return model
  }
}
