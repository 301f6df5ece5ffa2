import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { keepTrying } from './keep-trying.js'

type Position = readonly [left: number, top: number]

const STORAGE_KEY = 'tinct-scroll'

/** More entries than a tab's history holds. */
const CAPACITY = 100

/** The scroll position of each history entry. */
export interface ScrollMemory {
  /** Notes the position of the entry that is shown. */
  note(): void
  /** Scrolls to where that entry was. Returns false if it has no position. */
  restore(): boolean
  toTop(): void
}

// Storage may be blocked, full or spoilt. All that is lost then is the position after a reload.
function load(): Map<string, Position> {
  try {
    const entries = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Position][]
    return new Map(entries.filter(([, position]) => Array.isArray(position)))
  } catch {
    return new Map()
  }
}

function save(positions: Map<string, Position>): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions].slice(-CAPACITY)))
  } catch {
    return
  }
}

/** Takes scroll restoration over from the browser, which would do it before the page is there. */
export function scrollMemory(
  shownKey: () => string | undefined,
  chosen?: () => Element | null | undefined,
): ScrollMemory {
  const positions = load()
  const scroller = (): Element =>
    chosen?.() ?? document.scrollingElement ?? document.documentElement

  function note(): void {
    const key = shownKey()
    if (key === undefined) return
    const { scrollLeft, scrollTop } = scroller()
    positions.delete(key)
    positions.set(key, [scrollLeft, scrollTop])
  }

  function scrollTo([left, top]: Position): boolean {
    const element = scroller()
    element.scrollTo({ left, top, behavior: 'instant' })
    return Math.abs(element.scrollTop - top) < 1 && Math.abs(element.scrollLeft - left) < 1
  }

  const { scrollRestoration } = history
  history.scrollRestoration = 'manual'
  onCleanup(() => (history.scrollRestoration = scrollRestoration))

  // A jump to a fragment has scrolled by the time that the router hears of it.
  const onScroll = ({ target }: Event): void => {
    if (target === document || target === scroller()) note()
  }
  listen(window, 'scroll', onScroll, { capture: true, passive: true })
  listen(window, 'click', note, { capture: true })
  listen(window, 'pagehide', () => {
    note()
    save(positions)
  })

  return {
    note,
    restore() {
      const position = positions.get(shownKey() ?? '')
      if (position) keepTrying(() => scrollTo(position))
      return position !== undefined
    },
    toTop: () => void scrollTo([0, 0]),
  }
}
