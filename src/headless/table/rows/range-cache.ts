import { handleError } from '../../../core/errors.js'
import { Signal } from '../../../core/reactive/graph.js'
import type { RangeReply } from '../../../data/collection.js'

/** How many blocks are kept beside those that are needed. */
const SPARE_BLOCKS = 20

/** The rows of one request, and how far that has got. */
export interface Block<Row> {
  items?: readonly Row[]
  /** Whether `items` is from before the latest change of the query or the collection. */
  isStale?: boolean
  request?: AbortController
  failure?: { error: unknown }
}

/** The blocks of a remote list that are loaded, on their way or failed. */
export class RangeCache<Row> {
  /** By their number, the least recently needed first. */
  readonly #blocks = new Map<number, Block<Row>>()
  readonly #changes = new Signal(0)
  readonly #fetch: (block: number, signal: AbortSignal) => Promise<RangeReply<Row>>
  #needed: readonly number[] = []
  #total: number | undefined
  /** Whether the stale blocks answer another query, and must not show beside fresh ones. */
  #holdsOtherQuery = false

  constructor(fetch: (block: number, signal: AbortSignal) => Promise<RangeReply<Row>>) {
    this.#fetch = fetch
  }

  get blocks(): ReadonlyMap<number, Block<Row>> {
    this.#changes.get()
    return this.#blocks
  }

  /** `undefined` until a reply has come. */
  get total(): number | undefined {
    this.#changes.get()
    return this.#total
  }

  /** The needed blocks. One that is not there has not been asked for yet. */
  get needed(): (Block<Row> | undefined)[] {
    const { blocks } = this
    return this.#needed.map((number) => blocks.get(number))
  }

  /** Says which blocks are needed, and gives up on others. Returns whether a request was cut off. */
  need(numbers: readonly number[]): boolean {
    this.#needed = numbers
    let hasAborted = false
    for (const [number, block] of [...this.#blocks]) {
      if (numbers.includes(number)) {
        this.#blocks.delete(number)
        this.#blocks.set(number, block)
      } else if (block.request || block.failure || block.isStale) {
        hasAborted ||= block.request !== undefined
        block.request?.abort()
        this.#blocks.delete(number)
      }
    }
    const spare = [...this.#blocks.keys()].filter((number) => !numbers.includes(number))
    for (const number of spare.slice(0, -SPARE_BLOCKS)) this.#blocks.delete(number)
    this.#changed()
    return hasAborted
  }

  /** Fetches the needed blocks that are missing or stale. */
  load(): void {
    for (const number of this.#needed) {
      const block = this.#blocks.get(number) ?? {}
      if (block.request || block.failure || (block.items && !block.isStale)) continue
      this.#blocks.set(number, block)
      void this.#request(number, block)
    }
    this.#changed()
  }

  /** Cuts off all requests. What is needed stays on show until it has been fetched again. */
  invalidate(isOtherQuery: boolean): void {
    this.#holdsOtherQuery ||= isOtherQuery
    for (const [number, { items, request }] of [...this.#blocks]) {
      request?.abort()
      this.#blocks.set(number, { items, isStale: true })
    }
    this.need(this.#needed)
  }

  retry(): void {
    for (const block of this.#blocks.values()) block.failure = undefined
    this.load()
  }

  /** Changes the items of every loaded block. */
  edit(change: (items: readonly Row[]) => readonly Row[]): void {
    for (const block of this.#blocks.values()) block.items &&= change(block.items)
    this.#changed()
  }

  async #request(number: number, block: Block<Row>): Promise<void> {
    const { signal } = (block.request = new AbortController())
    try {
      const { items, total } = await this.#fetch(number, signal)
      if (signal.aborted) return
      this.#dropOtherQuery()
      Object.assign(block, { items, isStale: false })
      this.#total = total
    } catch (error) {
      if (signal.aborted) return
      this.#dropOtherQuery()
      block.failure = { error }
      handleError(error)
    }
    block.request = undefined
    this.#changed()
  }

  #dropOtherQuery(): void {
    if (!this.#holdsOtherQuery) return
    this.#holdsOtherQuery = false
    this.#total = undefined
    for (const block of this.#blocks.values()) block.items = undefined
  }

  #changed(): void {
    this.#changes.set(this.#changes.value + 1)
  }
}
