import { foldText } from './fold.js'

/** How many texts are folded and searched as one string: a few milliseconds of work. */
export const BLOCK_SIZE = 4096
/** Ends each text of a block. */
export const SEPARATOR = '\0'

/** A query as it is compared. */
export function needleOf(query: string): string {
  return foldText(query).replaceAll(SEPARATOR, ' ').trim()
}

/** The folded texts of some items in one string, which folds and searches far faster than its parts. */
export class Block<T> {
  text: string
  readonly #items: readonly T[]
  readonly #textOf: (item: T) => string
  #starts: Uint32Array | undefined
  #initials: Uint16Array | undefined

  /** Takes the items from `first` on. */
  constructor(items: readonly T[], first: number, textOf: (item: T) => string) {
    this.#items = items.slice(first, first + BLOCK_SIZE)
    this.#textOf = textOf
    this.text = this.#joined(textOf)
  }

  /** Where each text starts, and where one more would. */
  get starts(): Uint32Array {
    if (this.#starts) return this.#starts
    const starts = new Uint32Array(this.#items.length + 1)
    for (let row = 1; row < starts.length; row++) {
      starts[row] = this.text.indexOf(SEPARATOR, starts[row - 1]) + 1
    }
    if (starts.at(-1) === this.text.length) return (this.#starts = starts)
    // A text holds the separator, which is too rare to look for sooner. A space moves no match.
    this.text = this.#joined((item) => this.#textOf(item).replaceAll(SEPARATOR, ' '))
    return this.starts
  }

  /** The first code unit of each text. */
  get initials(): Uint16Array {
    this.#initials ??= new Uint16Array(
      this.starts.subarray(0, -1).map((start) => this.text.charCodeAt(start)),
    )
    return this.#initials
  }

  #joined(textOf: (item: T) => string): string {
    return foldText(this.#items.map((item) => textOf(item)).join(SEPARATOR) + SEPARATOR)
  }
}
