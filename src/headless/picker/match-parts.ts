import { foldText } from '../list/fold.js'
import { needleOf } from './text-index.js'

/** A piece of a text, which a query matches or does not. */
export interface MatchPart {
  readonly text: string
  readonly matches: boolean
}

/** A character with its accents, or an emoji sequence: a highlight never splits one. */
const LETTERS = /.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*/gsu

/** Splits a text at the places where a query matches it, whatever their case and accents. */
export function matchParts(text: string, query: string): MatchPart[] {
  const needle = needleOf(query)
  if (!needle) return [{ text, matches: false }]

  // Folding changes lengths ("ß" is "ss"), so each folded unit remembers its letter.
  const letters = text.match(LETTERS) ?? []
  const letterAt: number[] = []
  let folded = ''
  letters.forEach((letter, index) => {
    folded += foldText(letter)
    while (letterAt.length < folded.length) letterAt.push(index)
  })

  const matched = new Set<number>()
  for (let at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + needle.length)) {
    for (const index of letterAt.slice(at, at + needle.length)) matched.add(index)
  }

  const parts: { text: string; matches: boolean }[] = []
  letters.forEach((letter, index) => {
    const matches = matched.has(index)
    const last = parts.at(-1)
    if (last?.matches === matches) last.text += letter
    else parts.push({ text: letter, matches })
  })
  return parts
}
