// Input and settings that Playwright has no call for, through the DevTools protocol.
import type { CDPSession, Page } from 'playwright'
import type { Driver } from './driver.js'

// A touch belongs to the connection that started it.
const connections = new WeakMap<Page, Promise<CDPSession>>()

const send = async (page: Page, ...command: Parameters<CDPSession['send']>): Promise<void> => {
  const connection = connections.get(page) ?? page.context().newCDPSession(page)
  connections.set(page, connection)
  await (await connection).send(...command)
}

const TOUCH_EVENTS = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' } as const

export const chromium: Driver = {
  emulateMedia: (page, media) => page.emulateMedia(media),

  setTimeZone: (page, zone) =>
    send(page, 'Emulation.setTimezoneOverride', { timezoneId: zone ?? '' }),

  doubleClick: (page, { x, y }) => page.mouse.dblclick(x, y),

  touch: (page, step, point) =>
    send(page, 'Input.dispatchTouchEvent', {
      type: TOUCH_EVENTS[step],
      touchPoints: point ? [point] : [],
    }),

  async typeKey(page, key) {
    await send(page, 'Input.dispatchKeyEvent', { type: 'keyDown', key, text: key })
    await send(page, 'Input.dispatchKeyEvent', { type: 'keyUp', key })
  },

  compose: (page, text) =>
    send(page, 'Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),

  pressWhileComposing: (page, key) =>
    send(page, 'Input.dispatchKeyEvent', { type: 'rawKeyDown', key }),

  commitComposition: (page, text) => send(page, 'Input.insertText', { text }),

  async nextDownload(page) {
    const download = await page.waitForEvent('download')
    return { name: download.suggestedFilename(), path: await download.path() }
  },

  collectGarbage: (page) => send(page, 'HeapProfiler.collectGarbage'),
}
