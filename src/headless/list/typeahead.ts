import { foldText } from './fold.js'
import type { NavigableList } from './navigation.js'

/** After this pause, in milliseconds, a key starts a new search. */
const PAUSE = 700

/** A row of items that have texts to be found by. */
interface SearchableList extends Pick<NavigableList, 'count' | 'active' | 'isSkipped'> {
  textOf: (index: number) => string
}

/** Gives the item that the keys typed so far lead to (-1 for none), or `undefined` for other keys. */
export type Typeahead = (event: KeyboardEvent, list: SearchableList) => number | undefined

function isCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')
  return [...event.key].length === 1 && !isShortcut
}

/**
 * Finds items by their first letters. One letter typed again and again goes through the items that
 * start with it. A space counts only within a search, so ask this before acting on Space.
 */
export function typeahead(): Typeahead {
  let typed = ''
  let lastTime = -Infinity

  return (event, { count, active, isSkipped, textOf }) => {
    const isNew = event.timeStamp - lastTime > PAUSE
    if (!isCharacter(event) || (isNew && event.key === ' ')) {
      if (event.key !== 'Shift') lastTime = -Infinity
      return undefined
    }
    typed = (isNew ? '' : typed) + foldText(event.key)
    lastTime = event.timeStamp

    function search(prefix: string, start: number): number {
      for (let step = 0; step < count; step++) {
        const index = (start + step) % count
        if (!isSkipped?.(index) && foldText(textOf(index).trim()).startsWith(prefix)) return index
      }
      return -1
    }
    const letters = [...new Set(typed)]
    return letters.length === 1
      ? search(letters.join(''), active + 1)
      : search(typed, Math.max(active, 0))
  }
}
