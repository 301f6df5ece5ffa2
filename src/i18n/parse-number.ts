// `NumberParser` of @internationalized/number drops group signs, spaces and units wherever they
// stand and rounds percentages, so it reads "1,5" in English as 15. This parser checks the shape.
import { cached } from './cache.js'
import { formatKey, numberFormat } from './intl.js'
import { plainText } from './plain-text.js'

/** How a locale writes digits and their separators. */
interface Notation {
  decimal: string
  group: string
  /** Matches an integer whose groups, split by commas, have the locale's sizes. */
  grouping: RegExp
}

/** What a format writes around the digits. */
interface Affixes {
  /** Currency signs, units and the like, in lower case, the longest first. */
  words: string[]
  /** Texts that hold a number without a digit, such as the Arabic for "two days". */
  wordsForNumbers: Map<string, number>
}

const notations = /* @__PURE__ */ new Map<string, Notation>()
const affixes = /* @__PURE__ */ new Map<string, Affixes>()

/** Between them, these numbers take every plural form of every language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 7, 11, 20, 21, 100, 1e6, 0.1, 1.5]

function learnNotation(locale: string, options: Intl.NumberFormatOptions): Notation {
  // Some locales have other separators or group sizes for money or percentages.
  const { style, currency, currencyDisplay, currencySign, numberingSystem } = options
  const parts = numberFormat(locale, {
    ...(style !== 'unit' && { style, currency, currencyDisplay, currencySign }),
    numberingSystem,
    minimumFractionDigits: 1,
  }).formatToParts(1234567890.5)
  const ofType = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => plainText(value, locale) || ' ')
  const [last = 3, inner = last] = ofType('integer')
    .slice(1)
    .map((digits) => digits.length)
    .reverse()
  return {
    decimal: ofType('decimal')[0] ?? '.',
    group: ofType('group')[0] ?? '',
    grouping: new RegExp(`^[1-9]\\d{0,${inner - 1}}(,\\d{${inner}})*,\\d{${last}}$`),
  }
}

function learnAffixes(locale: string, options: Intl.NumberFormatOptions): Affixes {
  const format = numberFormat(locale, { ...options, notation: 'standard' })
  const plain = (text: string): string => plainText(text, locale).toLowerCase()
  const words = new Set<string>()
  const wordsForNumbers = new Map<string, number>()
  if (options.style === 'currency' && options.currency) {
    words.add(options.currency.toLowerCase())
    const narrow = numberFormat(locale, { ...options, currencyDisplay: 'narrowSymbol' })
    const sign = narrow.formatToParts(1).find(({ type }) => type === 'currency')
    if (sign) words.add(plain(sign.value))
  }
  for (const sample of PLURAL_SAMPLES) {
    const parts = format.formatToParts(sample)
    if (!parts.some(({ type }) => type === 'integer')) {
      const text = plain(format.format(sample))
      if (!wordsForNumbers.has(text)) wordsForNumbers.set(text, sample)
      continue
    }
    for (const { type, value } of parts) {
      if (/^(currency|unit|percentSign|literal)$/.test(type)) words.add(plain(value))
    }
  }
  words.delete('')
  return { words: [...words].sort((a, b) => b.length - a.length), wordsForNumbers }
}

/** Takes the format's words off both ends, and leaves the signs that stand among them. */
function withoutWords(text: string, words: readonly string[]): string {
  let rest = text
  for (const word of words) {
    const at = rest.indexOf(word)
    if (at < 0) continue
    const [before, after] = [rest.slice(0, at), rest.slice(at + word.length)]
    if (!/\d/.test(before) || !/\d/.test(after)) rest = before + after
  }
  return rest
}

/** Digits with a locale's separators as JavaScript spells them, if they are well formed. */
function readDigits(text: string, { decimal, group, grouping }: Notation): string | undefined {
  const [integer = '', fraction = '', ...more] = text.split(decimal)
  const groups = group ? integer.split(group) : [integer]
  if (more.length > 0 || ![...groups, fraction].every((part) => /^\d*$/.test(part))) return
  if (groups.length > 1 && !grouping.test(groups.join(','))) return
  return `${groups.join('')}.${fraction}`
}

/**
 * The number that `text` spells in a locale, or `NaN`. Group separators may be left out, but stand
 * only where the locale puts them. The currency, unit or percent sign of `options` may be left out
 * too; a percentage gives its fraction. Nothing is rounded.
 */
export function parseNumber(
  text: string,
  locale: string,
  options: Intl.NumberFormatOptions = {},
): number {
  const key = formatKey(locale, options)
  const { words, wordsForNumbers } = cached(affixes, key, () => learnAffixes(locale, options))
  const plain = plainText(text, locale).toLowerCase()
  const named = wordsForNumbers.get(plain)
  if (named !== undefined) return named

  let bare = withoutWords(plain, words).trim()
  if (options.currencySign === 'accounting') bare = bare.replace(/^\((.*)\)$/, '-$1').trim()
  const [, before = '', body = '', after = ''] = /^([+-]?) *(.*?)([+-]?)$/.exec(bare) ?? []
  const format = numberFormat(locale, options)
  if (after && (before || !/\d.*-/.test(plainText(format.format(-5), locale)))) return NaN

  // Keyboards seldom have the Arabic separators, so the locale's Latin ones are read as well.
  const read = (numberingSystem: string | undefined): string | undefined => {
    const system = { ...options, numberingSystem }
    const notation = cached(notations, formatKey(locale, system), () =>
      learnNotation(locale, system),
    )
    return readDigits(body.trim(), notation)
  }
  const hasArabicSigns = /[\u066b\u066c]/.test(body)
  const own = format.resolvedOptions().numberingSystem
  const digits = read(own) ?? read(hasArabicSigns ? 'arab' : 'latn')
  if (digits === undefined) return NaN

  // An exponent moves the point exactly, where a division by 100 would not.
  const value = Number(`${before || after}${digits}e${options.style === 'percent' ? -2 : 0}`)
  return Number.isFinite(value) ? value + 0 : NaN
}
