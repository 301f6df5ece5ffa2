import type { Readable } from '../../../core/reactive/readable.js'
import type { Store } from '../../../core/store/types.js'

/** What tells a table's rows apart. */
export type RowId = string | number

/**
 * The rows that match a table's query, in its order, wherever they live. A position counts from 0
 * among them. Effects and views follow all that is read here.
 */
export interface RowSource<Row> {
  /** How many rows match. */
  readonly count: Readable<number>
  /** How many rows there are before filtering, if that is known. */
  readonly total: Readable<number | undefined>
  /** Whether rows are being fetched. */
  readonly loading: Readable<boolean>
  /** Set while rows cannot be shown. */
  readonly failure: Readable<{ error: unknown } | undefined>
  /** The matching rows that are at hand, in order: of a collection, those that are loaded. */
  readonly matching: Readable<readonly Row[]>
  /** All rows that are at hand, matching or not. */
  readonly all: Readable<readonly Row[]>
  /** `undefined` for a row that is not loaded. */
  at(position: number): Row | undefined
  /** The row with an id, matching or not. */
  find(id: RowId): Row | undefined
  /** -1 for a row that does not match, or is not loaded. */
  positionOf(id: RowId): number
  /** Whether the row with an id is among `matching`. */
  matches(id: RowId): boolean
  /** Resolves to all matching rows, loaded or not. */
  fetchAll(signal: AbortSignal): Promise<readonly Row[]>
  /** Writes a row in place of the one with an id. */
  replace(id: RowId, row: Row): void
  /** Says which positions are shown, and which rows have to stay loaded beside them. */
  need(start: number, end: number, kept?: readonly RowId[]): void
  /** Fetches again what has failed. */
  retry(): void
  /** @internal The store that holds the rows, and a row's index in it. */
  readonly home?: { store: Store<readonly Row[]>; indexOf(id: RowId): number | undefined }
}
