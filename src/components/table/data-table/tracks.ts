import { derived, type Readable } from '../../../core/reactive/readable.js'
import { isEmptyCell, isNumber } from '../../../headless/table/cell-text.js'
import type { TableColumn } from '../../../headless/table/column.js'
import type { PlacedColumn } from '../../../headless/table/layout.js'
import type { AnyColumn, Table } from './column.js'

/** The keys of the columns that the table adds. No id of an app starts like them. */
export const SELECT = '\0select'
export const EXPAND = '\0expand'

const ADDED_WIDTH = 44
/** How many rows are looked at to tell whether a column holds numbers. */
const SAMPLE_SIZE = 50
/** Pinned columns scroll with the others while they would take more of the view than this. */
const MOST_PINNED = 0.5

export type ViewColumn<Row> = TableColumn<Row, AnyColumn<Row>>

/** A column of the grid, with all that its cells show of it but the width. */
export interface Track<Row> {
  readonly key: string
  /** Absent for the columns that select and expand. */
  readonly column: ViewColumn<Row> | undefined
  readonly index: number
  readonly align: 'start' | 'center' | 'end' | undefined
  readonly pinned: 'start' | 'end' | undefined
  /** Whether it is the pinned column next to those that scroll. */
  readonly isEdge: boolean
  /** How far from its edge it is pinned. */
  readonly inset: string | undefined
}

export interface Tracks<Row> extends Readable<readonly Track<Row>[]> {
  /** The custom properties that give all rows their widths. */
  readonly variables: Readable<ReadonlyMap<string, string>>
}

type Sized<Row> = Omit<PlacedColumn<ViewColumn<Row> | undefined>, 'hidden'> & { key: string }

function sameTracks<Row>(a: readonly Track<Row>[], b: readonly Track<Row>[]): boolean {
  const isSame = (track: Track<Row>, index: number): boolean =>
    Object.entries(track).every(([name, value]) => b[index]?.[name as keyof Track<Row>] === value)
  return a.length === b.length && a.every(isSame)
}

function sizeOf<Row>({ width, minWidth, maxWidth }: Sized<Row>): string {
  if (width !== undefined) return `${width}px`
  return `minmax(${minWidth}px, ${maxWidth < Infinity ? `${maxWidth}px` : '1fr'})`
}

function widthOf<Row>(columns: readonly Sized<Row>[]): number {
  return columns.reduce((sum, { width, minWidth }) => sum + (width ?? minWidth), 0)
}

/** The columns of the grid: those that the table adds, then the visible ones. */
export function tracksOf<Row>(
  table: Table<Row>,
  added: readonly string[],
  viewWidth: () => number | undefined,
): Tracks<Row> {
  const sized = derived((): Sized<Row>[] => {
    const visible = table.columns.visible.current
    const pinned = visible[0]?.pinned === 'start' && 'start'
    const all = [
      ...added.map(
        (key) =>
          ({
            key,
            column: undefined,
            pinned,
            width: ADDED_WIDTH,
            minWidth: 0,
            maxWidth: 0,
          }) as const,
      ),
      ...visible.map((placed) => ({ ...placed, key: placed.column.id })),
    ]
    const fits = widthOf(all.filter((one) => one.pinned)) <= (viewWidth() ?? Infinity) * MOST_PINNED
    return fits ? all : all.map((one) => ({ ...one, pinned: false }))
  })

  // Remembered, so that a heading stays put while no rows show.
  const holdsNumbers = new WeakMap<ViewColumn<Row>, boolean>()
  function alignOf(column: ViewColumn<Row>): Track<Row>['align'] {
    if (column.definition.align) return column.definition.align
    if (!holdsNumbers.has(column)) {
      const values = table.rows.all.current.slice(0, SAMPLE_SIZE).map(column.valueOf)
      const sample = values.find((value) => !isEmptyCell(value))
      if (sample !== undefined) holdsNumbers.set(column, isNumber(sample))
    }
    return holdsNumbers.get(column) ? 'end' : undefined
  }

  const tracks = derived(
    () =>
      sized.current.map(({ key, column, pinned }, index, all): Track<Row> => ({
        key,
        column,
        index,
        align: column ? alignOf(column) : 'center',
        pinned: pinned || undefined,
        isEdge: pinned && all[index + (pinned === 'start' ? 1 : -1)]?.pinned !== pinned,
        inset: pinned ? `var(--tinct-table-inset-${index})` : undefined,
      })),
    { equals: sameTracks },
  )

  const variables = derived(() => {
    const all = sized.current
    const values = new Map([
      ['--tinct-table-columns', all.map(sizeOf).join(' ')],
      ['--tinct-table-width', `${widthOf(all)}px`],
    ])
    // Only details need it, and each change of it has all cells styled anew.
    const view = added.includes(EXPAND) ? viewWidth() : undefined
    values.set('--tinct-table-view', view ? `${view}px` : 'auto')
    all.forEach(({ pinned }, index) => {
      const outer = pinned === 'start' ? all.slice(0, index) : all.slice(index + 1)
      if (pinned) values.set(`--tinct-table-inset-${index}`, `${widthOf(outer)}px`)
    })
    return values
  })
  return Object.assign(tracks, { variables })
}

/** The attributes that place a cell in its column. */
export function trackProps<Row>({ index, align, pinned, isEdge, inset }: Track<Row>): {
  'aria-colindex': number
  'data-align': string | undefined
  'data-pinned': string | undefined
  'data-edge': true | undefined
  style: Record<string, string> | undefined
} {
  return {
    'aria-colindex': index + 1,
    'data-align': align,
    'data-pinned': pinned,
    'data-edge': isEdge || undefined,
    style: inset ? { '--tinct-table-inset': inset } : undefined,
  }
}
