import { givenOf } from './given.js'
import { whileShown } from './stage.js'

/** What could end an attribute, an element, a style or a selector, or be read as a format. */
export const MARKUP = `"'></style><img src=x onerror=alert(1)>&amp; {name} '{0}' {n, plural, # $& %s "] \\ <b>`
export const WORD = 'Wunderkammer'.repeat(12)
export const WORDS = 'and so the sentence goes on '.repeat(8).trim()
export const SCRIPT_URL = ' Java\nScript:alert(1)'

/** Gives every text prop a text, after a mark that tells whose it is. */
const feeding = (text) => givenOf({ textOf: (name) => `«${name.replaceAll(' ', '')}»:${text}` })

/** Shows each state of some specimens with a text in all its props. Gives what `check` finds. */
export async function faultsWith(text, specimens, check) {
  const faults = new Set()
  for (const [name, states] of specimens) {
    for (const [index, state] of states.entries()) {
      const given = feeding(text)
      const found = await whileShown(state, given, () => check(given.texts, state))
      for (const fault of found) faults.add(`${name} ${index}: ${fault}`)
    }
  }
  return [...faults]
}
