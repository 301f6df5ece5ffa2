// Runs in Node, and gives browser tests the input and settings that only Playwright can make.
import { readFile } from 'node:fs/promises'
import type { CDPSession, Download, Page } from 'playwright'
import type { BrowserCommand, BrowserCommandContext } from 'vitest/node'

type Point = { x: number; y: number }

/** Turns a point in the test's frame into one on the page around it. */
async function onPage(context: BrowserCommandContext, { x, y }: Point): Promise<Point> {
  const frame = await context.frame()
  const box = await (await frame.frameElement()).boundingBox()
  if (!box) throw new Error('The test frame is not visible.')
  const scale = box.width / (await frame.evaluate(() => innerWidth))
  return { x: box.x + x * scale, y: box.y + y * scale }
}

const emulateMedia: BrowserCommand<[object]> = (context, media) => context.page.emulateMedia(media)

const mouseMove: BrowserCommand<[Point, number?]> = async (context, point, steps) => {
  const { x, y } = await onPage(context, point)
  await context.page.mouse.move(x, y, { steps })
}

const mouseButton: BrowserCommand<['down' | 'up', ('left' | 'right')?]> = (context, way, button) =>
  context.page.mouse[way]({ button })

const mouseWheel: BrowserCommand<[number]> = (context, down) => context.page.mouse.wheel(0, down)

// A touch belongs to the connection that started it.
const connections = new WeakMap<Page, Promise<CDPSession>>()

const touch: BrowserCommand<['touchStart' | 'touchMove' | 'touchEnd', Point?]> = async (
  context,
  type,
  point,
) => {
  const { page } = context
  const connection = connections.get(page) ?? context.context.newCDPSession(page)
  connections.set(page, connection)
  const touchPoints = point ? [await onPage(context, point)] : []
  await (await connection).send('Input.dispatchTouchEvent', { type, touchPoints })
}

const downloads = new WeakMap<Page, Promise<Download>>()

/** Starts waiting for a download, which `takeDownload` then gives. */
const expectDownload: BrowserCommand<[]> = ({ page }) =>
  void downloads.set(page, page.waitForEvent('download'))

const takeDownload: BrowserCommand<[]> = async ({ page }) => {
  const download = (await downloads.get(page)) as Download
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') }
}

export const commands = {
  expectDownload,
  takeDownload,
  emulateMedia,
  mouseMove,
  mouseButton,
  mouseWheel,
  touch,
}
