import { Block, BLOCK_SIZE, needleOf, SEPARATOR } from '../list/text-block.js'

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

  addFrom<T>(block: Block<T>, offset: number): void {
    const { needle, whole, leading, inner, limit } = this
    const { text, starts, initials } = block
    let row = 0

    for (; whole.length + leading.length + inner.length < limit; row++) {
      const at = text.indexOf(needle, starts[row])
      if (at < 0) return
      while ((starts[row + 1] as number) <= at) row++
      const rank = at === starts[row] ? this.rankOfLeading(block, row) : inner
      rank.push(offset + row)
    }

    // There are enough. Only a better kind of match can still get in, and it starts a text.
    const initial = needle.charCodeAt(0)
    for (row = initials.indexOf(initial, row); row >= 0; row = initials.indexOf(initial, row + 1)) {
      const rank = this.rankOfLeading(block, row)
      if (rank.length < limit && text.startsWith(needle, starts[row])) rank.push(offset + row)
    }
  }

  /** Where a text belongs if it starts with the needle. */
  private rankOfLeading<T>({ starts }: Block<T>, row: number): number[] {
    const length = (starts[row + 1] as number) - (starts[row] as number) - SEPARATOR.length
    return length === this.needle.length ? this.whole : this.leading
  }

  best(): number[] {
    return [...this.whole, ...this.leading, ...this.inner].slice(0, this.limit)
  }
}

/** Finds items by a part of their text, whatever its case and accents. It is built on demand. */
export class TextIndex<T> {
  private readonly items: readonly T[]
  private readonly textOf: (item: T) => string
  private readonly blocks: Block<T>[] = []

  constructor(items: readonly T[], textOf: (item: T) => string) {
    this.items = items
    this.textOf = textOf
  }

  /** Indexes some more items. Returns whether there were any left. */
  grow(): boolean {
    const start = this.blocks.length * BLOCK_SIZE
    if (start >= this.items.length) return false
    this.blocks.push(new Block(this.items, start, this.textOf))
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
