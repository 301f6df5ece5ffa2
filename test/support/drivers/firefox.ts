// Playwright drives Firefox through WebDriver BiDi, and ignores touch and media settings there.
// This uses its connection directly, which is one reason why Playwright's version is pinned.
import { once, type EventEmitter } from 'node:events'
import type { Page } from 'playwright'
import type { Driver } from './driver.js'

interface Session extends EventEmitter {
  sessionId: string
  send<Result>(method: string, parameters: object): Promise<Result>
}

type Connected = { _connection: { toImpl(page: Page): { delegate: { _session: Session } } } }
type Evaluated = { exceptionDetails?: { text: string } }

function sessionOf(page: Page): Session {
  return (page as unknown as Connected)._connection.toImpl(page).delegate._session
}

async function perform(page: Page, source: object): Promise<void> {
  const session = sessionOf(page)
  await session.send('input.performActions', { context: session.sessionId, actions: [source] })
}

/** Runs code in Firefox's own window, with `tab` the page's browsing context and `view` its window. */
async function inFirefox(page: Page, code: string): Promise<void> {
  const session = sessionOf(page)
  const { contexts } = await session.send<{ contexts: { context: string }[] }>(
    'browsingContext.getTree',
    { 'moz:scope': 'chrome', maxDepth: 0 },
  )
  const { exceptionDetails } = await session.send<Evaluated>('script.evaluate', {
    target: { context: contexts[0]?.context },
    awaitPromise: true,
    expression: `(async () => {
      const tab = ChromeUtils.importESModule('chrome://remote/content/shared/NavigableManager.sys.mjs')
        .NavigableManager.getBrowsingContextById('${session.sessionId}')
      const view = tab.topChromeWindow
      ${code}
    })()`,
  })
  if (exceptionDetails) throw new Error(exceptionDetails.text)
}

/** Runs code with `input`, the window's stand-in for an input method. */
function withInputMethod(page: Page, code: string): Promise<void> {
  return inFirefox(
    page,
    `const input = (view.inputMethod ??= Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor))
     input.beginInputTransactionForTests(view)
     ${code}`,
  )
}

const OVERRIDES: Record<string, string> = {
  colorScheme: 'prefersColorSchemeOverride',
  forcedColors: 'forcedColorsOverride',
  reducedMotion: 'prefersReducedMotionOverride',
}

const DOWN = { type: 'pointerDown', button: 0 }
const UP = { type: 'pointerUp', button: 0 }

export const firefox: Driver = {
  async emulateMedia(page, media) {
    const { contrast, ...others } = media
    const code = Object.entries(others).map(
      ([feature, value]) => `tab.${OVERRIDES[feature]} = '${value ?? 'none'}'`,
    )
    // This one holds for all of Firefox, so each call sets it.
    code.push(
      `Services.prefs.setIntPref('ui.useAccessibilityTheme', ${Number(contrast === 'more')})`,
    )
    await inFirefox(page, code.join(';'))
  },

  async setTimeZone(page, timezone) {
    const session = sessionOf(page)
    await session.send('emulation.setTimezoneOverride', { timezone, contexts: [session.sessionId] })
  },

  // Firefox counts only the clicks of one call.
  doubleClick: (page, point) =>
    perform(page, {
      type: 'pointer',
      id: 'pw_mouse',
      actions: [{ type: 'pointerMove', ...point }, DOWN, UP, DOWN, UP],
    }),

  touch: (page, step, point) =>
    perform(page, {
      type: 'pointer',
      id: 'finger',
      parameters: { pointerType: 'touch' },
      actions: [
        ...(point ? [{ type: 'pointerMove', ...point }] : []),
        ...(step === 'down' ? [DOWN] : []),
        ...(step === 'up' ? [UP] : []),
      ],
    }),

  typeKey: (page, value) =>
    perform(page, {
      type: 'key',
      id: 'keyboard',
      actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })),
    }),

  compose: (page, text) =>
    withInputMethod(
      page,
      `input.setPendingCompositionString(${JSON.stringify(text)})
       input.appendClauseToPendingComposition(${text.length}, input.ATTR_RAW_CLAUSE)
       input.setCaretInPendingComposition(${text.length})
       input.flushPendingComposition()`,
    ),

  // Firefox names every key that an input method takes "Process".
  pressWhileComposing: (page, key) =>
    withInputMethod(
      page,
      `const key = new view.KeyboardEvent('', { key: 'Process', keyCode: 229, code: '${key}' })
       input.keydown(key, input.KEY_DEFAULT_PREVENTED)
       input.keyup(key)`,
    ),

  commitComposition: (page, text) =>
    withInputMethod(page, `input.commitCompositionWith(${JSON.stringify(text)})`),

  // Playwright passes over a download that is no navigation.
  async nextDownload(page) {
    const next = async (event: string): Promise<Record<string, string>> =>
      (await once(sessionOf(page), `browsingContext.${event}`))[0] as Record<string, string>
    const [start, end] = await Promise.all([next('downloadWillBegin'), next('downloadEnd')])
    return { name: start.suggestedFilename as string, path: end.filepath as string }
  },

  // Nodes go in the cycle collector's turn. Only `mmu`, which minimises memory, also drops compiled
  // code, and with it the last objects that this has seen.
  async collectGarbage(page) {
    for (const collector of ['gc', 'cc', 'mmu', 'gc', 'cc', 'gc']) {
      await inFirefox(page, `Services.obs.notifyObservers(null, 'child-${collector}-request')`)
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
    }
  },
}
