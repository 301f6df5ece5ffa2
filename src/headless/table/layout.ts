import { clamp } from '../../core/clamp.js'
import { derived, type Readable } from '../../core/reactive/readable.js'
import { partAt } from '../../core/store/lens.js'
import type { ControlValue } from '../field/value.js'
import type { ColumnDefinition, TableColumn } from './column.js'

/** What users can change about a column. */
export interface ColumnSettings {
  /** In pixels. Columns without one share the room that is left. */
  width?: number
  /**
   * Leaves it out of the grid, the search and the export. Its filter still applies.
   * @default false
   */
  hidden?: boolean
  /** Its place among the columns, from 0. Default: its place in the list. */
  position?: number
  /** Keeps it at an edge while the others scroll. */
  pinned?: 'start' | 'end' | false
}

/** The user's changes by column id. It is plain data that an app can save. */
export type ColumnLayout = Readonly<Record<string, ColumnSettings | undefined>>

/** A column with the settings that are in force. */
export interface PlacedColumn<Column> {
  /** The column that these settings are for. */
  readonly column: Column
  /** `undefined` while it shares the room that is left. */
  readonly width: number | undefined
  /** The least pixels that it takes while it shares the room. */
  readonly minWidth: number
  /** The most pixels that it takes, or `Infinity`. */
  readonly maxWidth: number
  /** Whether it is left out of `visible`. */
  readonly hidden: boolean
  /** The edge that it stays at while the others scroll. */
  readonly pinned: 'start' | 'end' | false
}

/** The order, widths, visibility and pinning of a table's columns. */
export interface TableColumns<Column> {
  /** All columns in the order shown, hidden ones included. */
  readonly all: Readable<readonly PlacedColumn<Column>[]>
  /** There is always at least one. */
  readonly visible: Readable<readonly PlacedColumn<Column>[]>
  /** Sets widths by id, within each column's bounds. `undefined` goes back to the column's own. */
  resize(widths: Readonly<Record<string, number | undefined>>): void
  /** Puts a column where another is, if both are pinned alike. Returns whether it did. */
  move(id: string, targetId: string): boolean
  /** Keeps a column at an edge, or with `false` lets it scroll again. */
  pin(id: string, edge: 'start' | 'end' | false): void
  /** The last visible column stays. */
  hide(id: string, hidden: boolean): void
  /** Forgets all of the user's changes. */
  reset(): void
}

const MIN_WIDTH = 56
const MIN_SHARED_WIDTH = 120
const PINNED_WIDTH = 160

/** Saved layouts come from anywhere: what is not a setting counts as absent. */
function settingsIn(layout: ColumnLayout, id: string, own: ColumnSettings): ColumnSettings {
  const saved = (partAt(layout, id) ?? {}) as ColumnSettings
  const isEdge = saved.pinned === 'start' || saved.pinned === 'end' || saved.pinned === false
  return {
    width: Number.isFinite(saved.width) ? saved.width : own.width,
    hidden: typeof saved.hidden === 'boolean' ? saved.hidden : own.hidden,
    position: Number.isFinite(saved.position) ? saved.position : own.position,
    pinned: isEdge ? saved.pinned : own.pinned,
  }
}

function clampWidth<Row>(width: number, definition: ColumnDefinition<Row>): number {
  const {
    width: own = MIN_WIDTH,
    minWidth = Math.min(own, MIN_WIDTH),
    maxWidth = Infinity,
  } = definition
  return Math.round(clamp(width, minWidth, maxWidth))
}

function arrange<Row, Column extends TableColumn<Row>>(
  columns: readonly Column[],
  layout: ColumnLayout,
): PlacedColumn<Column>[] {
  const entries = columns.map((column) => {
    const { definition } = column
    const {
      hidden = false,
      pinned = false,
      ...settings
    } = settingsIn(layout, column.id, definition)
    // What lies beside a pinned column has to know its width.
    const width = settings.width ?? (pinned ? PINNED_WIDTH : undefined)
    const placed = {
      column,
      hidden,
      pinned,
      width: width === undefined ? undefined : clampWidth(width, definition),
      minWidth: clampWidth(definition.minWidth ?? MIN_SHARED_WIDTH, definition),
      maxWidth: definition.maxWidth ?? Infinity,
    }
    return { placed, position: settings.position }
  })

  const ordered = entries.filter(({ position }) => position === undefined)
  const positioned = entries.filter(({ position }) => position !== undefined)
  for (const entry of positioned.sort((a, b) => Number(a.position) - Number(b.position))) {
    ordered.splice(Math.max(0, Number(entry.position)), 0, entry)
  }
  const all = ['start', false, 'end'].flatMap((edge) =>
    ordered.map(({ placed }) => placed).filter(({ pinned }) => pinned === edge),
  )
  if (all[0] && all.every(({ hidden }) => hidden)) all[0].hidden = false
  return all
}

/** Lays the user's changes over the columns' own settings. */
export function columnsState<Row, Column extends TableColumn<Row>>(
  columns: Readable<readonly Column[]>,
  layout: ControlValue<ColumnLayout>,
): TableColumns<Column> {
  const all = derived(() => arrange<Row, Column>(columns.current, layout.current))
  const visible = derived(() => all.current.filter(({ hidden }) => !hidden))
  const find = (id: string): PlacedColumn<Column> | undefined =>
    all.current.find(({ column }) => column.id === id)

  /** What the layout says of columns that the table lacks at present is kept. */
  function change(changes: readonly (readonly [string, ColumnSettings])[]): void {
    const merged = changes.map(([id, settings]) => [
      id,
      { ...(partAt(layout.current, id) as ColumnSettings | undefined), ...settings },
    ])
    layout.change({ ...layout.current, ...Object.fromEntries(merged) } as ColumnLayout)
  }

  return {
    all,
    visible,
    resize(widths) {
      const changes = Object.entries(widths).map(([id, width]) => {
        const definition = find(id)?.column.definition ?? {}
        return [id, { width: width === undefined ? width : clampWidth(width, definition) }] as const
      })
      change(changes)
    },
    move(id, targetId) {
      const [moved, target] = [find(id), find(targetId)]
      if (!moved || !target || moved === target || moved.pinned !== target.pinned) return false
      const others = all.current.filter((placed) => placed !== moved)
      const order = others.toSpliced(all.current.indexOf(target), 0, moved)
      change(order.map(({ column }, position) => [column.id, { position }]))
      return true
    },
    pin: (id, pinned) => change([[id, { pinned }]]),
    hide(id, hidden) {
      const isLast = visible.current.every(({ column }) => column.id === id)
      if (!hidden || !isLast) change([[id, { hidden }]])
    },
    reset: () => layout.change({}),
  }
}
