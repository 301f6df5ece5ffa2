import { foldText } from '../list/fold.js'

/** How many texts are folded and searched as one string: a few milliseconds of work. */
const BLOCK_SIZE = 4096
const SEPARATOR = '\n'

/** Folded texts in one string. `starts` has one entry more than there are texts. */
interface Block {
  readonly text: string
  readonly starts: Uint32Array
}

/** A query as it is compared. */
export function needleOf(query: string): string {
  return foldText(query).replaceAll(SEPARATOR, ' ').trim()
}

function blockOf(texts: readonly string[]): Block {
  // One long string folds several times as fast as its parts one by one.
  const text = foldText(texts.join(SEPARATOR)) + SEPARATOR
  const starts = new Uint32Array(texts.length + 1)
  for (let row = 0; row < texts.length; row++) {
    starts[row + 1] = text.indexOf(SEPARATOR, starts[row]) + 1
  }
  return { text, starts }
}

/** The best matches so far, as positions in the list. */
class Matches {
  private readonly needle: string
  private readonly limit: number
  private readonly whole: number[] = []
  private readonly leading: number[] = []
  private readonly inner: number[] = []

  constructor(needle: string, limit: number) {
    this.needle = needle
    this.limit = limit
  }

  addFrom({ text, starts }: Block, offset: number): void {
    const { needle, whole, leading, inner, limit } = this
    const rows = starts.length - 1
    const startOf = (row: number): number => starts[row] as number
    let row = 0

    for (; row < rows && whole.length + leading.length + inner.length < limit; row++) {
      const at = text.indexOf(needle, startOf(row))
      if (at < 0) return
      while (startOf(row + 1) <= at) row++
      if (at > startOf(row)) inner.push(offset + row)
      else if (startOf(row + 1) - at === needle.length + 1) whole.push(offset + row)
      else leading.push(offset + row)
    }

    // There are enough. Only a better kind of match can still get in, and it starts a text.
    const initial = needle.charCodeAt(0)
    for (; row < rows && whole.length < limit; row++) {
      const start = startOf(row)
      if (text.charCodeAt(start) !== initial) continue
      const rank = startOf(row + 1) - start === needle.length + 1 ? whole : leading
      if (rank.length < limit && text.startsWith(needle, start)) rank.push(offset + row)
    }
  }

  best(): number[] {
    return [...this.whole, ...this.leading, ...this.inner].slice(0, this.limit)
  }
}

/** Finds items by a part of their text, whatever its case and accents. It is built on demand. */
export class TextIndex<T> {
  private readonly items: readonly T[]
  private readonly textOf: (item: T) => string
  private readonly blocks: Block[] = []

  constructor(items: readonly T[], textOf: (item: T) => string) {
    this.items = items
    this.textOf = textOf
  }

  /** Indexes some more items. Returns whether there were any left. */
  grow(): boolean {
    const start = this.blocks.length * BLOCK_SIZE
    if (start >= this.items.length) return false
    const texts = this.items.slice(start, start + BLOCK_SIZE).map((item) => {
      const text = this.textOf(item)
      return text.includes(SEPARATOR) ? text.replaceAll(SEPARATOR, ' ') : text
    })
    this.blocks.push(blockOf(texts))
    return true
  }

  /** At most `limit` items: those that equal the query, then start with it, then contain it. */
  find(query: string, limit: number): T[] {
    const needle = needleOf(query)
    if (!needle) return this.items.slice(0, limit)
    while (this.grow());
    const matches = new Matches(needle, limit)
    this.blocks.forEach((block, index) => matches.addFrom(block, index * BLOCK_SIZE))
    return matches.best().map((position) => this.items[position] as T)
  }
}
