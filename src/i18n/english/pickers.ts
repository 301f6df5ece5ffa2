import { plural } from '../plural.js'

/** The name of the button that opens and closes the list of a combobox. */
export const showOptions = 'Show options'

/** Shown in a list that has no options at all. */
export const noOptions = 'No options'

/** Shown and announced when a search finds nothing. */
export const noResults = 'No results'

/** Announced when a search has found something. */
export const resultCount = (count: number): string =>
  plural('en', count, { one: '# result', other: '# results' })

/** Shown and announced when a search has found more than the `count` items that are listed. */
export const resultsCut = (count: number): string =>
  plural('en', count, {
    one: 'Showing the first result. Type to narrow the list.',
    other: 'Showing the first # results. Type to narrow the list.',
  })

/** Shown when a search has failed. */
export const searchFailed = 'The results could not be loaded.'

/** The button that repeats a search that has failed. */
export const retrySearch = 'Try again'

/** Announced after `searchFailed`. */
export const retrySearchHint = 'Press Enter to try again.'

/** The option that makes a new item of the typed text. */
export const createItem = (text: string): string => `Add “${text}”`
