import { foldText } from './fold.js'

/** How many texts are folded and searched as one string: a few milliseconds of work. */
export const BLOCK_SIZE = 4096
export const SEPARATOR = '\n'

/** Folded texts in one string. */
export interface Block {
  readonly text: string
  /** Where each text starts, and where one more would. */
  readonly starts: Uint32Array
  /** The first code unit of each text. */
  readonly initials: Uint16Array
}

/** A query as it is compared. */
export function needleOf(query: string): string {
  return foldText(query).replaceAll(SEPARATOR, ' ').trim()
}

/** The block of the items from `first` on. */
export function blockAt<T>(items: readonly T[], first: number, textOf: (item: T) => string): Block {
  const texts = items.slice(first, first + BLOCK_SIZE).map((item) => {
    const text = textOf(item)
    return text.includes(SEPARATOR) ? text.replaceAll(SEPARATOR, ' ') : text
  })
  // One long string folds several times as fast as its parts one by one.
  const text = foldText(texts.join(SEPARATOR)) + SEPARATOR
  const starts = new Uint32Array(texts.length + 1)
  const initials = new Uint16Array(texts.length)
  for (let row = 0, start = 0; row < texts.length; row++) {
    initials[row] = text.charCodeAt(start)
    start = starts[row + 1] = text.indexOf(SEPARATOR, start) + 1
  }
  return { text, starts, initials }
}
