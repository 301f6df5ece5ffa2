import { effect } from '../../../core/reactive/effect.js'
import { derived, type Readable, watchChanges } from '../../../core/reactive/readable.js'
import { listen } from '../../../dom/events.js'
import { focusedElement } from '../../../dom/focus.js'
import { onFocusLost } from '../../focus-lost.js'
import { VirtualList } from '../../list/virtual-list.js'
import type { TableState } from '../table-state.js'
import { Cursor, type Extent, HEADER, type Place } from './cursor.js'
import { scrollClear } from './scroll-clear.js'
import { slotsOf, type Slots } from './slots.js'
import { claimWidgets } from './widgets.js'

/** What a cell tells the grid of itself. */
export interface GridCell {
  readonly line: () => number
  /** The key of its column. A detail has none. */
  readonly column: string | undefined
  /** Opens its editor. */
  readonly edit?: () => void
  /** Gets the keys that are pressed on the cell first, and returns whether it took one. */
  readonly onKey?: (event: KeyboardEvent) => boolean
}

/** The focus and the scrolling of a table's grid. */
export class Grid<Row> {
  readonly cursor: Cursor<Row>
  readonly list: VirtualList
  readonly slots: Slots<Row>
  readonly columns: Readable<readonly string[]>
  readonly hasFooter: Readable<boolean>
  readonly #cells = new WeakMap<EventTarget, GridCell>()
  #element: HTMLElement | undefined
  #active: HTMLElement | undefined

  constructor(table: TableState<Row, unknown>, extent: Extent) {
    this.columns = extent.columns
    this.hasFooter = extent.hasFooter
    this.cursor = new Cursor(table, extent)
    this.list = new VirtualList(derived(() => this.cursor.count))
    this.slots = slotsOf(table, this.cursor, this.list)

    const { query, paging } = table
    watchChanges(
      () => [query.whole.current, paging.start.current],
      () => {
        const hadFocus = this.#active === focusedElement()
        const { line, column } = this.cursor.place.current
        this.cursor.moveTo({ line: hadFocus ? Math.min(line, 0) : HEADER, column })
        this.list.restart()
        if (hadFocus) queueMicrotask(() => this.#active?.focus({ preventScroll: true }))
      },
    )
  }

  attach(element: HTMLElement, header: HTMLElement, body: HTMLElement): void {
    this.#element = element
    this.list.attach({ scroller: element, body, gauge: header })
    claimWidgets(element)
    onFocusLost(element, () => this.#active?.focus({ preventScroll: true }))
    listen(element, 'focusin', (event) => {
      const { cell } = this.cellAt(event) ?? {}
      if (!cell) return
      const column = cell.column ?? this.cursor.place.current.column
      this.cursor.moveTo({ line: cell.line(), column, inDetail: cell.column === undefined })
    })
  }

  /** Makes an element a cell that can take the focus. */
  addCell(element: HTMLElement, cell: GridCell): void {
    this.#cells.set(element, cell)
    effect(() => {
      const { line, column, inDetail } = this.cursor.place.current
      const isActive = (inDetail ? undefined : column) === cell.column && line === cell.line()
      if (isActive) this.#active = element
      const tabIndex = isActive ? '0' : '-1'
      if (element.getAttribute('tabindex') !== tabIndex) element.setAttribute('tabindex', tabIndex)
    })
  }

  /** The cell of this grid that an event happened in. */
  cellAt(event: Event): { element: HTMLElement; cell: GridCell } | undefined {
    const element = event.composedPath().find((target) => this.#cells.has(target))
    return (
      element && { element: element as HTMLElement, cell: this.#cells.get(element) as GridCell }
    )
  }

  /** Moves the focus to a cell, and scrolls it into view. */
  focus(place: Place = this.cursor.place.current): GridCell | undefined {
    this.cursor.moveTo(place)
    this.reveal()
    this.#active?.focus({ preventScroll: true })
    return this.#active && this.#cells.get(this.#active)
  }

  /** Scrolls the cursor's cell into view. */
  reveal(): void {
    const { line } = this.cursor.place.current
    if (line >= 0 && line < this.cursor.count) this.list.approach(line)
    if (this.#active && this.#element) scrollClear(this.#active, this.#element)
  }
}
