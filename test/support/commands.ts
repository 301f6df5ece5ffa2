// Runs in Node, and gives browser tests the input and settings that only Playwright can make.
import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright'
import type { BrowserCommand } from 'vitest/node'
import type { Driver, Point } from './drivers/driver.js'
import { driverOf } from './drivers/index.js'

const mouseMove: BrowserCommand<[Point, number?]> = ({ page }, { x, y }, steps) =>
  page.mouse.move(x, y, { steps })

const mouseButton: BrowserCommand<['down' | 'up', ('left' | 'right')?]> = ({ page }, way, button) =>
  page.mouse[way]({ button })

const mouseWheel: BrowserCommand<[number]> = ({ page }, down) => page.mouse.wheel(0, down)

const downloads = new WeakMap<Page, ReturnType<Driver['nextDownload']>>()

/** Starts waiting for a download, which `takeDownload` then gives. */
const expectDownload: BrowserCommand<[]> = ({ page }) =>
  void downloads.set(page, driverOf(page).nextDownload(page))

const takeDownload: BrowserCommand<[]> = async ({ page }) => {
  const download = await downloads.get(page)
  return download && { name: download.name, text: await readFile(download.path, 'utf8') }
}

let clipboardFree = Promise.resolve()
let freeClipboard = (): void => {}

/** Waits for a turn at the clipboard, which the pages that run side by side have in common. */
const holdClipboard: BrowserCommand<[]> = async () => {
  const earlier = clipboardFree
  let free!: () => void
  clipboardFree = new Promise((resolve) => (free = resolve))
  await earlier
  freeClipboard = free
}

const releaseClipboard: BrowserCommand<[]> = () => freeClipboard()

/** A method of the browser's driver, as a command. */
function driven(method: keyof Driver): BrowserCommand<unknown[]> {
  return ({ page }, ...args) => Reflect.apply(driverOf(page)[method], undefined, [page, ...args])
}

export const commands = {
  expectDownload,
  takeDownload,
  holdClipboard,
  releaseClipboard,
  mouseMove,
  mouseButton,
  mouseWheel,
  emulateMedia: driven('emulateMedia'),
  setTimeZone: driven('setTimeZone'),
  doubleClick: driven('doubleClick'),
  touch: driven('touch'),
  typeKey: driven('typeKey'),
  compose: driven('compose'),
  pressWhileComposing: driven('pressWhileComposing'),
  commitComposition: driven('commitComposition'),
  collectGarbage: driven('collectGarbage'),
}
