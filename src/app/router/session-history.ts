import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'

/** What the router writes into each history entry, since a page cannot ask where it is. */
interface Stamp {
  readonly index: number
  readonly key: string
}

/** Browsers ignore or refuse more than about ten changes of the address in a second. */
const AMEND_PAUSE = 120

/** `history.go` says nothing if its entry is not there, as after another script's `pushState`. */
const RETURN_PATIENCE = 3000

/**
 * The tab's history. After a step back or forward the browser is on another entry than the one
 * that is shown, until the step is accepted or undone.
 */
export interface SessionHistory {
  /** Names the entry that is shown. */
  key(): string
  /** The URL of the entry that is shown. */
  url(): URL
  /** Adds an entry and shows it. */
  push(href: string): void
  /** Shows the entry that the browser is on, under another URL if one is given. */
  accept(href?: string): void
  /** Changes the URL of the entry that is shown. It may be called at any rate. */
  amend(href: string): void
  /** Takes the browser back to the entry that is shown. */
  undoSteps(): Promise<void>
}

export interface HistoryEvents {
  /** The browser has gone to another entry. A new one comes from a fragment or the address bar. */
  onStep: (isNew: boolean) => void
  /** The browser is back on the entry that is shown. */
  onReturn: () => void
}

function newStamp(index: number): Stamp {
  return { index, key: Math.random().toString(36).slice(2) }
}

function readStamp(): Stamp | undefined {
  return (history.state as { tinct?: Stamp } | null)?.tinct
}

function writeStamp(tinct: Stamp, href = location.href): Stamp {
  history.replaceState({ ...(history.state as object | null), tinct }, '', href)
  return tinct
}

/** Follows the history until the scope ends. */
export function sessionHistory({ onStep, onReturn }: HistoryEvents): SessionHistory {
  let here = readStamp() ?? writeStamp(newStamp(0))
  let hereHref = location.href
  let shown = here
  let shownUrl = new URL(location.href)
  let pause: ReturnType<typeof setTimeout> | undefined
  let returning: Promise<void> | undefined
  let endReturn: (() => void) | undefined

  /** Puts the shown URL into the address bar. Returns whether that was needed. */
  function sync(): boolean {
    if (here.key !== shown.key || location.href === shownUrl.href) return false
    writeStamp(here, shownUrl.href)
    hereHref = location.href
    return true
  }

  function syncSoon(): void {
    if (pause !== undefined || !sync()) return
    pause = setTimeout(() => {
      pause = undefined
      syncSoon()
    }, AMEND_PAUSE)
  }

  function accept(href = location.href): void {
    shown = here
    shownUrl = new URL(href, location.href)
    sync()
  }

  function push(href: string): void {
    sync()
    const tinct = newStamp(here.index + 1)
    history.pushState({ tinct }, '', new URL(href, location.href))
    here = tinct
    hereHref = location.href
    accept()
  }

  function startReturn(resolve: () => void): void {
    const steps = shown.index - here.index
    const stayHere = (): void => {
      accept(shownUrl.href)
      endReturn?.()
    }
    const patience = setTimeout(stayHere, steps === 0 ? 0 : RETURN_PATIENCE)
    endReturn = () => {
      clearTimeout(patience)
      returning = endReturn = undefined
      resolve()
    }
    if (steps !== 0) history.go(steps)
  }

  listen(window, 'popstate', () => {
    const stamp = readStamp()
    // A link to the fragment that the URL has already makes no entry, but may wipe the state.
    here = stamp ?? writeStamp(location.href === hereHref ? here : newStamp(here.index + 1))
    hereHref = location.href
    endReturn?.()
    if (here.key !== shown.key) return onStep(!stamp)
    sync()
    onReturn()
  })

  onCleanup(() => {
    clearTimeout(pause)
    sync()
    endReturn?.()
  })

  return {
    key: () => shown.key,
    url: () => shownUrl,
    push,
    accept,
    amend(href) {
      shownUrl = new URL(href, shownUrl)
      syncSoon()
    },
    async undoSteps() {
      if (here.key !== shown.key) await (returning ??= new Promise(startReturn))
    },
  }
}
