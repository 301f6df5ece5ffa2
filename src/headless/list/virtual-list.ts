import { Signal } from '../../core/reactive/graph.js'
import { type Readable, watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { onMount } from '../../dom/mount.js'
import { Heights } from './heights.js'
import { ScrollMap } from './scroll-map.js'

/** How many rows exist beyond each edge of the view. */
const OVERSCAN = 4
/** Up to this many rows all exist, so that the browser can find and print them. */
const FEW_ROWS = 50
const GUESSED_HEIGHT = 40

/** The rows that exist: from `start` up to but not including `end`. */
export interface RowRange {
  readonly start: number
  readonly end: number
}

/** The place of a row that has an element. */
export interface RowPlace {
  readonly line: number
  /** Set for a row that is out of view, and exists only for the focus or an editor in it. */
  readonly away: 'above' | 'below' | undefined
}

interface Parts {
  readonly scroller: HTMLElement
  /** Holds the rows in normal flow. Its padding stands for the rows that do not exist. */
  readonly body: HTMLElement
  /** An element that is as high as a usual row whenever the theme or size changes that. */
  readonly gauge: HTMLElement
}

/** Keeps only the rows in view of a long list, whatever their heights. */
export class VirtualList {
  readonly range = new Signal<RowRange>({ start: 0, end: 0 })
  /** The inner width of the scroller, once it is known. */
  readonly width = new Signal<number | undefined>(undefined)
  readonly #count: Readable<number>
  readonly #map = new ScrollMap()
  readonly #rows = new Map<Element, { index: number; height?: number }>()
  readonly #observer = new ResizeObserver((entries) => this.#resized(entries))
  #heights = new Heights(GUESSED_HEIGHT)
  #parts: Parts | undefined
  /** It is measured before the first paint, which spares the rows that a guess would make. */
  #viewHeight = 0
  #gaugeHeight = 0
  #isAtEnd = false
  #frame = 0

  constructor(count: Readable<number>) {
    this.#count = count
    watch(count, () => this.#layOut())
    onCleanup(() => {
      this.#observer.disconnect()
      cancelAnimationFrame(this.#frame)
    })
  }

  attach(parts: Parts): void {
    this.#parts = parts
    this.#observer.observe(parts.scroller)
    this.#observer.observe(parts.gauge)
    listen(parts.scroller, 'scroll', () => this.#scrolled(), { passive: true })
    onMount(() => this.#settle())
    this.#layOut()
  }

  /** The rows that need an element, in order: those in view, and the `kept` ones wherever they are. */
  places(kept: readonly number[]): RowPlace[] {
    const { start, end } = this.range.get()
    const lines = new Set(kept)
    for (let line = start; line < end; line++) lines.add(line)
    const count = this.#count.current
    return [...lines]
      .filter((line) => line >= 0 && line < count)
      .sort((a, b) => a - b)
      .map((line) => ({ line, away: line < start ? 'above' : line >= end ? 'below' : undefined }))
  }

  /** Follows the height of a row's element for as long as the scope lasts. */
  track(element: HTMLElement, index: () => number): void {
    const row: { index: number; height?: number } = { index: 0 }
    this.#rows.set(element, row)
    this.#observer.observe(element)
    watch(index, (now) => {
      row.index = now
      if (row.height) this.#heights.set(now, row.height)
    })
    onCleanup(() => {
      this.#rows.delete(element)
      this.#observer.unobserve(element)
    })
  }

  /** Goes to the top, and forgets the heights: other rows are about to show. */
  restart(): void {
    this.#heights = new Heights(this.#heights.usual)
    this.#isAtEnd = false
    this.#moveTo(0)
    this.#planSettling()
  }

  /** Scrolls so that a row exists and lies in or beside the view. */
  approach(index: number): void {
    const { start, end } = this.range.value
    if (index < start || index >= end) {
      const top = this.#heights.topOf(index)
      this.#isAtEnd = false
      this.#moveTo(index < start ? top : this.#heights.topOf(index + 1) - this.#viewHeight)
    }
    this.#measureAll()
  }

  /** How many rows the view has room for. */
  rowsInView(): number {
    return Math.max(1, Math.floor(this.#viewHeight / this.#heights.usual) - 2)
  }

  #scrolled(): void {
    const { scroller } = this.#parts as Parts
    const { scrollTop, scrollHeight, clientHeight } = scroller
    this.#isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1
    const wanted = this.#map.scrolledTo(scrollTop)
    this.#layOut()
    if (wanted !== scrollTop) scroller.scrollTop = wanted
  }

  #moveTo(place: number): void {
    // Scrolling makes the browser lay the page out at once.
    if (place === 0 && this.#map.place === 0) return this.#layOut()
    const scrollTop = this.#map.moveTo(Math.max(0, place))
    this.#layOut()
    if (this.#parts) this.#parts.scroller.scrollTop = scrollTop
  }

  #layOut(): void {
    const [count, heights, map] = [this.#count.current, this.#heights, this.#map]
    map.setHeight(count * heights.usual)
    const total = heights.topOf(count)
    const place = Math.min(map.place, total - this.#viewHeight)
    const isShort = count <= FEW_ROWS
    const start = isShort ? 0 : Math.max(0, heights.rowAt(place, count) - OVERSCAN)
    const last = isShort ? count : heights.rowAt(Math.max(0, place) + this.#viewHeight, count)
    const end = Math.min(count, last + 1 + OVERSCAN)

    const style = this.#parts?.body.style
    style?.setProperty('padding-top', `${heights.topOf(start) - map.skipped}px`)
    style?.setProperty(
      'padding-bottom',
      `${total - heights.topOf(end) - map.excess + map.skipped}px`,
    )
    const shown = this.range.value
    if (shown.start !== start || shown.end !== end) this.range.set({ start, end })
  }

  /** Making rows here would leave the observer with news that it reports as an error. */
  #resized(entries: readonly ResizeObserverEntry[]): void {
    const sizes = entries.map(
      ({ target, borderBoxSize }) => [target, borderBoxSize[0]?.blockSize ?? 0] as const,
    )
    const hasRowChanged = this.#record(sizes)
    if (hasRowChanged || sizes.some(([element]) => !this.#rows.has(element))) this.#planSettling()
  }

  #measureAll(): void {
    const heightOf = (element: Element): number => parseFloat(getComputedStyle(element).height)
    this.#record([...this.#rows.keys()].map((element) => [element, heightOf(element)]))
  }

  /** Takes measured heights, and scrolls so that what is in view stays put. Says if one was new. */
  #record(sizes: readonly (readonly [Element, number])[]): boolean {
    const firstInView = this.#heights.rowAt(this.#map.place, this.#count.current)
    const { start, end } = this.range.value
    let growthAbove = 0
    let hasChanged = false
    for (const [element, height] of sizes) {
      const row = this.#rows.get(element)
      // A row in a hidden list has no height.
      if (!row || !height || row.index < start || row.index >= end) continue
      const growth = this.#heights.set(row.index, (row.height = height))
      hasChanged ||= growth !== 0
      if (row.index < firstInView) growthAbove += growth
    }

    const { scroller } = this.#parts as Parts
    const arrivesAtEnd = this.#isAtEnd && hasChanged && end === this.#count.current
    this.#isAtEnd = false
    if (!arrivesAtEnd && growthAbove === 0) return hasChanged
    scroller.scrollTop = arrivesAtEnd ? scroller.scrollHeight : scroller.scrollTop + growthAbove
    this.#map.scrolledTo(scroller.scrollTop)
    return true
  }

  #planSettling(): void {
    cancelAnimationFrame(this.#frame)
    this.#frame = requestAnimationFrame(() => this.#settle())
  }

  /** Looks at the sizes of the view and of a usual row. */
  #settle(): void {
    const { scroller, gauge } = this.#parts as Parts
    if (scroller.clientHeight === 0) {
      // It is hidden, and has to be full in the frame that shows it.
      this.#viewHeight ||= innerHeight
      return this.#layOut()
    }
    this.#viewHeight = scroller.clientHeight
    this.width.set(scroller.clientWidth)
    this.#map.scrolledTo(scroller.scrollTop)
    this.#measureAll()

    const measured = [...this.#rows.values()].flatMap(({ height }) => height ?? [])
    const median = measured.sort((a, b) => a - b)[measured.length >> 1]
    if (median && gauge.offsetHeight !== this.#gaugeHeight) {
      this.#gaugeHeight = gauge.offsetHeight
      if (median !== this.#heights.usual) return this.#assume(median)
    }
    this.#layOut()
  }

  /** Takes another usual height, and keeps the first row in view there. */
  #assume(usual: number): void {
    const first = this.#heights.rowAt(this.#map.place, this.#count.current)
    this.#heights = new Heights(usual)
    for (const { index, height } of this.#rows.values())
      if (height) this.#heights.set(index, height)
    this.#map.setHeight(this.#count.current * usual)
    this.#moveTo(this.#heights.topOf(first))
  }
}
