import fc from 'fast-check'
import { matchParts } from 'tinct-ui/headless'
import { expect, test } from 'vitest'
import { foldText } from '../../../src/headless/list/fold.js'
import { TextIndex } from '../../../src/headless/picker/text-index.js'

const marked = (text, query) =>
  matchParts(text, query)
    .map((part) => (part.matches ? `[${part.text}]` : part.text))
    .join('')

test.each([
  ['Großbeeren', 'ssb', 'Gro[ßb]eeren'],
  ['Großbeeren', 'eren', 'Großbe[eren]'],
  ['Gross', 'ß', 'Gro[ss]'],
  ['Baß', 's', 'Ba[ß]'],
  ['Straße', 'as', 'Str[aß]e'],
  ['Cafe\u0301 Noir', 'é n', 'Caf[e\u0301 N]oir'],
  ['İstanbul', 'ist', '[İst]anbul'],
  ['Ærø ﬁrth', 'irt', 'Ærø [ﬁrt]h'],
  ['👩‍🚀 Crew', 'cr', '👩‍🚀 [Cr]ew'],
  ['서울', '서우', '[서울]'],
  ['Baden-Baden', ' bad ', '[Bad]en-[Bad]en'],
  ['Bern', '', 'Bern'],
  ['Bern', '.*', 'Bern'],
])('highlights %s for "%s"', (text, query, expected) => {
  expect(marked(text, query)).toBe(expected)
})

const textOf = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'aAäsßSİ \n', '\u0301', 'ς', 'Σ', '😀'), maxLength })

/** The definition of the search, with no regard for speed. */
function plainSearch(items, query, limit) {
  const fold = (text) => foldText(text).replaceAll('\n', ' ')
  const needle = fold(query).trim()
  if (!needle) return items.slice(0, limit)
  const rank = ({ text }) => (fold(text) === needle ? 0 : fold(text).startsWith(needle) ? 1 : 2)
  const found = items.filter(({ text }) => fold(text).includes(needle))
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, limit)
}

test('the index finds what a plain search does, in the same order', () => {
  const texts = fc.array(textOf(5), { maxLength: 60, size: 'max' })
  fc.assert(
    fc.property(texts, textOf(2), fc.integer({ min: 1, max: 12 }), (all, query, limit) => {
      const items = all.map((text, at) => ({ text, at }))
      const found = new TextIndex(items, (item) => item.text).find(query, limit)
      expect(found).toEqual(plainSearch(items, query, limit))
    }),
    { numRuns: 500 },
  )
})

test('a whole match at the end of a long list comes first, and each label is read once', () => {
  const items = [...Array.from({ length: 10_000 }, (_, at) => `Saturn ${at}`), 'Urbino', 'Ur']
  let reads = 0
  const index = new TextIndex(items, (item) => (reads++, item))
  expect(index.find('ur', 3)).toEqual(['Ur', 'Urbino', 'Saturn 0'])
  for (const at of [4095, 4096, 9999]) expect(index.find(`n ${at}`, 3)).toEqual([`Saturn ${at}`])
  expect(reads).toBe(items.length)
})
