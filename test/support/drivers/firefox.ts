// Playwright drives Firefox through WebDriver BiDi, and ignores touch and media settings there.
// This uses its connection directly, which is one reason why Playwright's version is pinned.
import type { Page } from 'playwright'
import type { Driver } from './driver.js'

interface Session {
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

export const firefox: Driver = {
  async emulateMedia(page, media) {
    for (const [feature, value] of Object.entries(media)) {
      if (!OVERRIDES[feature]) throw new Error(`Firefox cannot emulate ${feature}.`)
      await inFirefox(page, `tab.${OVERRIDES[feature]} = '${value ?? 'none'}'`)
    }
  },

  async setTimeZone(page, timezone) {
    const session = sessionOf(page)
    await session.send('emulation.setTimezoneOverride', { timezone, contexts: [session.sessionId] })
  },

  touch: (page, step, point) =>
    perform(page, {
      type: 'pointer',
      id: 'finger',
      parameters: { pointerType: 'touch' },
      actions: [
        ...(point ? [{ type: 'pointerMove', ...point }] : []),
        ...(step === 'down' ? [{ type: 'pointerDown', button: 0 }] : []),
        ...(step === 'up' ? [{ type: 'pointerUp', button: 0 }] : []),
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

  pressWhileComposing: (page, key) =>
    withInputMethod(
      page,
      `const key = new view.KeyboardEvent('', { key: ${JSON.stringify(key)} })
       input.keydown(key, input.KEY_DEFAULT_PREVENTED)
       input.keyup(key)`,
    ),

  commitComposition: (page, text) =>
    withInputMethod(page, `input.commitCompositionWith(${JSON.stringify(text)})`),

  collectGarbage: (page) =>
    inFirefox(
      page,
      `for (const topic of ['child-gc-request', 'child-cc-request', 'child-gc-request']) {
         Services.obs.notifyObservers(null, topic)
       }`,
    ),
}
