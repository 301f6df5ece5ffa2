import { Signal } from '../../core/reactive/graph.js'
import { derived, type Readable, watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'
import { listen } from '../../dom/events.js'
import type { NavigableList } from '../list/navigation.js'

/** One row of a list of options. */
export interface Stop {
  readonly key: unknown
  readonly isDisabled: () => boolean
  readonly text: () => string
  /** Does what a click on the row does. */
  readonly choose: () => void
}

/** How far Page Up and Page Down go. */
const PAGE_SIZE = 10

const NOWHERE = /* @__PURE__ */ Symbol()

/** The active option of a list whose focus stays in its control. It keeps to a key, not a place. */
export class Cursor {
  /** The element of the active option. */
  readonly element = new Signal<HTMLElement | undefined>(undefined)
  /** Whether the pointer, and not a key, has put it where it is. */
  followsPointer = false
  private readonly key = new Signal<unknown>(NOWHERE)
  private readonly stops: Readable<readonly Stop[]>
  private readonly index: Readable<number>
  private readonly keys = new WeakMap<EventTarget, unknown>()
  /** Counts the options that were built: the active one may come later than its row. */
  private readonly built = new Signal(0)
  private pointerPlace = ''

  constructor(stops: Readable<readonly Stop[]>) {
    this.stops = stops
    this.index = derived(() => {
      const key = this.key.get()
      return stops.current.findIndex((stop) => Object.is(stop.key, key) && !stop.isDisabled())
    })
  }

  /** The active row. */
  stop(): Stop | undefined {
    return this.stops.current[this.index.current]
  }

  isAt(key: unknown): boolean {
    const stop = this.stop()
    return stop !== undefined && Object.is(stop.key, key)
  }

  /** The rows as `indexAfterKey` and `typeahead` take them. */
  list(): NavigableList & { textOf: (index: number) => string } {
    const stops = this.stops.current
    return {
      count: stops.length,
      active: this.index.current,
      pageSize: PAGE_SIZE,
      isSkipped: (index) => stops[index]?.isDisabled() ?? true,
      textOf: (index) => stops[index]?.text() ?? '',
    }
  }

  moveToKey(key: unknown): void {
    this.followsPointer = false
    this.key.set(key)
  }

  /** Makes a row active and scrolls to it. Stays where it is if there is no such row. */
  moveTo(index: number | undefined): void {
    const stop = this.stops.current[index ?? -1]
    if (!stop) return
    this.moveToKey(stop.key)
    this.reveal()
  }

  leave(): void {
    this.moveToKey(NOWHERE)
  }

  reveal(): void {
    this.element.value?.scrollIntoView({ block: 'nearest' })
  }

  /** Makes an element the option of the row with a key. */
  attach(element: HTMLElement, key: unknown): void {
    element.role = 'option'
    element.id ||= uniqueId('option')
    this.keys.set(element, key)
    this.built.set(this.built.value + 1)
  }

  /** Follows the pointer in a list, and marks its active option. An option itself costs nothing. */
  attachList(list: HTMLElement): void {
    const activeElement = (): HTMLElement | undefined => {
      const stop = this.stop()
      if (!stop) return undefined
      this.built.get()
      const options = [...list.querySelectorAll<HTMLElement>('[role=option]')]
      return options.find((option) => Object.is(this.keys.get(option), stop.key))
    }
    watch(activeElement, (element) => {
      element?.toggleAttribute('data-active', true)
      this.element.set(element)
      onCleanup(() => {
        element?.removeAttribute('data-active')
        this.element.set(undefined)
      })
    })
    listen(list, 'pointermove', (event) => this.follow(event))
    listen(list, 'pointerleave', () => this.followsPointer && this.leave())
    listen(list, 'click', (event) => {
      const key = this.keyAt(event)
      const stop = this.stops.current.find((stop) => Object.is(stop.key, key))
      if (stop && !stop.isDisabled()) stop.choose()
    })
  }

  private keyAt(event: Event): unknown {
    const option = event.composedPath().find((target) => this.keys.has(target))
    return option ? this.keys.get(option) : NOWHERE
  }

  private follow(event: PointerEvent): void {
    // Some browsers report a move when the list scrolls under a resting pointer.
    const place = `${event.screenX} ${event.screenY}`
    if (event.pointerType === 'touch' || place === this.pointerPlace) return
    this.pointerPlace = place
    this.followsPointer = true
    this.key.set(this.keyAt(event))
  }
}
