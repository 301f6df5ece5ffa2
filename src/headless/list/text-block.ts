import { foldText } from './fold.js'

/** How many texts are folded and searched as one string: a few milliseconds of work. */
export const BLOCK_SIZE = 4096
export const SEPARATOR = '\n'

/** A query as it is compared. */
export function needleOf(query: string): string {
  return foldText(query).replaceAll(SEPARATOR, ' ').trim()
}

/** The folded texts of some items in one string, which folds and searches far faster than its parts. */
export class Block<T> {
  readonly text: string
  readonly #length: number
  #starts: Uint32Array | undefined
  #initials: Uint16Array | undefined

  /** Takes the items from `first` on. */
  constructor(items: readonly T[], first: number, textOf: (item: T) => string) {
    const texts = items.slice(first, first + BLOCK_SIZE).map((item) => textOf(item))
    // One look at the whole is cheaper than one at each text.
    const hasSeparator = texts.join('').includes(SEPARATOR)
    const lines = hasSeparator ? texts.map((text) => text.replaceAll(SEPARATOR, ' ')) : texts
    this.text = foldText(lines.join(SEPARATOR) + SEPARATOR)
    this.#length = texts.length
  }

  /** Where each text starts, and where one more would. */
  get starts(): Uint32Array {
    if (this.#starts) return this.#starts
    const starts = new Uint32Array(this.#length + 1)
    for (let row = 0; row < this.#length; row++) {
      starts[row + 1] = this.text.indexOf(SEPARATOR, starts[row]) + 1
    }
    return (this.#starts = starts)
  }

  /** The first code unit of each text. */
  get initials(): Uint16Array {
    this.#initials ??= new Uint16Array(
      this.starts.subarray(0, -1).map((start) => this.text.charCodeAt(start)),
    )
    return this.#initials
  }
}
