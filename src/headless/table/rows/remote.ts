import { onCleanup } from '../../../core/reactive/scope.js'
import { derived, readableOf, watchChanges } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import type { Collection, RangeReply } from '../../../data/collection.js'
import { timer } from '../../timer.js'
import type { TableQuery } from '../query.js'
import { RangeCache } from './range-cache.js'
import { indexRows } from './row-indexes.js'
import type { RowId, RowSource } from './source.js'

/** The pause before a request while the user is typing, or scrolling faster than replies come. */
const TYPING_PAUSE = 200
const SCROLLING_PAUSE = 100

interface RemoteOptions<Row> {
  collection: Collection<Row>
  rowId: (row: Row) => RowId
  query: TableQuery
  /** How many rows one request asks for. */
  blockSize: number
}

/** Whether a table's rows are a server's, and no list. */
export function isCollection<Row>(rows: unknown): rows is Collection<Row> {
  return typeof (rows as Partial<Collection<Row>> | undefined)?.fetchRange === 'function'
}

function checkReply<Row>(reply: RangeReply<Row>, start: number, end: number): RangeReply<Row> {
  const items: unknown = reply?.items
  if (!Array.isArray(items) || !Number.isInteger(reply.total) || reply.total < 0) {
    throw new TypeError('A Collection has to answer with { items, total }: a list and a count.')
  }
  const expected = Math.max(0, Math.min(end, reply.total) - start)
  if (items.length !== expected) {
    const range = `the range from ${start} to ${end} of ${reply.total}`
    throw new RangeError(`A Collection gave ${items.length} items for ${range}.`)
  }
  return reply
}

/** Rows that a collection sorts, filters and hands over block by block. */
export function remoteRows<Row>(options: RemoteOptions<Row>): RowSource<Row> {
  const { collection, rowId, query, blockSize } = options
  const asked = query.whole

  async function fetchBlock(
    block: number,
    signal: AbortSignal,
    of = asked.current,
  ): Promise<RangeReply<Row>> {
    const [start, end] = [block * blockSize, (block + 1) * blockSize]
    const reply = checkReply(await collection.fetchRange({ ...of, start, end, signal }), start, end)
    indexRows(reply.items, rowId)
    return reply
  }

  const cache = new RangeCache(fetchBlock)
  const pause = timer()
  let isPaused = false
  function load(delay: number): void {
    if (delay === 0) return isPaused ? undefined : cache.load()
    isPaused = true
    pause.start(delay, () => {
      isPaused = false
      cache.load()
    })
  }

  let previous = untracked(() => asked.current)
  watchChanges(asked, (next) => {
    const isTyped = next.sorting === previous.sorting
    previous = next
    cache.invalidate(true)
    // Even the shortest pause lets the table go back to its start first.
    load(isTyped ? TYPING_PAUSE : 1)
  })
  watchChanges(collection.revision, () => {
    cache.invalidate(false)
    load(0)
  })
  onCleanup(() => cache.need([]))

  /** If rows shift on the server between two requests, one may come twice. The first counts. */
  const loaded = derived(() => {
    const byId = new Map<RowId, { row: Row; position: number }>()
    for (const [number, { items = [] }] of [...cache.blocks].sort(([a], [b]) => a - b)) {
      items.forEach((row, offset) => {
        const position = number * blockSize + offset
        const isKnown = byId.has(rowId(row)) || position >= (cache.total ?? 0)
        if (!isKnown) byId.set(rowId(row), { row, position })
      })
    }
    return byId
  })
  const matching = derived(() => [...loaded.current.values()].map(({ row }) => row))
  const blockOf = (position: number): number => Math.floor(position / blockSize)

  return {
    count: derived(() => cache.total ?? 0),
    total: readableOf(() => undefined),
    loading: derived(() =>
      cache.needed.some((block) => !block?.failure && (!block?.items || block.isStale)),
    ),
    failure: derived(() => cache.needed.find((block) => block?.failure)?.failure),
    matching,
    all: matching,
    at: (position) => cache.blocks.get(blockOf(position))?.items?.[position % blockSize],
    find: (id) => loaded.current.get(id)?.row,
    positionOf: (id) => loaded.current.get(id)?.position ?? -1,
    matches: (id) => loaded.current.has(id),
    async fetchAll(signal) {
      const of = asked.current
      const byId = new Map<RowId, Row>()
      for (let block = 0, total = 1; block * blockSize < total; block++) {
        const reply = await fetchBlock(block, signal, of)
        signal.throwIfAborted()
        for (const row of reply.items) byId.set(rowId(row), row)
        total = reply.total
      }
      return [...byId.values()]
    },
    replace: (id, row) =>
      cache.edit((items) => items.map((old) => (rowId(old) === id ? row : old))),
    need(start, end, kept = []) {
      const blocks = new Set<number>()
      for (let at = blockOf(start); at <= blockOf(Math.max(start, end - 1)); at++) blocks.add(at)
      for (const { position } of kept.flatMap((id) => loaded.current.get(id) ?? [])) {
        blocks.add(blockOf(position))
      }
      load(cache.need([...blocks]) ? SCROLLING_PAUSE : 0)
    },
    retry: () => cache.retry(),
  }
}
