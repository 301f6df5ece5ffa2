import { check } from '../../core/check.js'
import { aText } from '../../core/kinds.js'
import { foldText } from '../list/fold.js'
import { needleOf } from '../list/text-block.js'

/** A piece of a text, which a query matches or does not. */
export interface MatchPart {
  /** The piece as it is written. All pieces together are the whole text. */
  readonly text: string
  /** Whether this is a piece to highlight. */
  readonly matches: boolean
}

/** A character with its accents, or an emoji sequence: a highlight never splits one. */
const LETTERS = /.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*/gsu

type Range = readonly [start: number, end: number]

function rangesOf(text: string, needle: string): Range[] {
  const ranges: Range[] = []
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
    ranges.push([at, at + needle.length])
  }
  return ranges
}

/** Folding changes lengths ("ß" is "ss"), so each folded unit remembers the place of its letter. */
function foldedRangesOf(text: string, needle: string): Range[] {
  const sources: Range[] = []
  let folded = ''
  let end = 0
  for (const letter of text.match(LETTERS) ?? []) {
    const source = [end, (end += letter.length)] as const
    folded += foldText(letter)
    while (sources.length < folded.length) sources.push(source)
  }
  return rangesOf(folded, needle).map(([from, to]) => [
    (sources[from] as Range)[0],
    (sources[to - 1] as Range)[1],
  ])
}

/** Splits a text at the places where a query matches it, whatever their case and accents. */
export function matchParts(text: string, query: string): MatchPart[] {
  check('matchParts', 'text', text, aText)
  check('matchParts', 'query', query, aText)
  const needle = needleOf(query)
  if (!needle) return [{ text, matches: false }]
  const isPlain = !/[^ -~]/.test(text)
  const ranges = isPlain ? rangesOf(text.toLowerCase(), needle) : foldedRangesOf(text, needle)

  const parts: { text: string; matches: boolean }[] = []
  let done = 0
  function extendTo(end: number, matches: boolean): void {
    if (end <= done) return
    const last = parts.at(-1)
    if (last?.matches === matches) last.text += text.slice(done, end)
    else parts.push({ text: text.slice(done, end), matches })
    done = end
  }
  for (const [start, end] of ranges) {
    extendTo(start, false)
    extendTo(end, true)
  }
  extendTo(text.length, false)
  return parts
}
