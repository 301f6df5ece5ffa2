import { batch, Computed } from '../../core/reactive/graph.js'
import { untracked } from '../../core/reactive/tracking.js'
import { BaseStore } from '../../core/store/base-store.js'
import { childPath } from '../../core/store/path.js'
import type { Root } from '../../core/store/root.js'
import type { RowId, RowSource } from './rows/source.js'

/** What the row stores of one table share. */
export interface RowHome<Row> {
  readonly source: RowSource<Row>
  readonly root: Root
  readonly id: string
  readonly onChange: (row: Row, previous: Row) => void
}

/** The store of the row with an id. Once the row has gone, it keeps its value and ignores writes. */
export class TableRowStore<Row> extends BaseStore<Row> {
  readonly #home: RowHome<Row>
  readonly #rowId: RowId
  readonly #node: Computed<Row>

  constructor(home: RowHome<Row>, rowId: RowId, row: Row) {
    super()
    this.#home = home
    this.#rowId = rowId
    this.#node = new Computed((last = row) => home.source.find(rowId) ?? last)
  }

  get root(): Root {
    return this.#home.root
  }

  get id(): string {
    return childPath(this.#home.id, this.#rowId)
  }

  get path(): string {
    const { home } = this.#home.source
    if (!home) return childPath('', this.#rowId)
    return childPath(home.store.path, home.indexOf(this.#rowId) ?? -1)
  }

  protected get(): Row {
    return this.#node.get()
  }

  set(row: Row): void {
    const { source, onChange } = this.#home
    untracked(() => {
      const previous = source.find(this.#rowId)
      if (previous === undefined || Object.is(previous, row)) return
      batch(() => source.replace(this.#rowId, row))
      onChange(row, previous)
    })
  }
}
