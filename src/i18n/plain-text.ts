import { numberFormat } from './intl.js'

const IS_DIGIT = /\p{Nd}/u

/** Unicode lays out the digits of every script in runs of ten, from zero to nine. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0) as number
  let zero = code
  while (IS_DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/**
 * Gives one spelling to what keyboards, input methods and formatters spell in many: digits,
 * full-width signs, spaces, dashes and apostrophes. Invisible direction marks are dropped.
 */
export function plainText(text: string, locale: string): string {
  // Some numbering systems, such as hanidec, write digits with what Unicode counts as letters.
  const ownDigits = [...numberFormat(locale, { useGrouping: false }).format(9876543210)].reverse()
  return [...text]
    .map((character) => (ownDigits.includes(character) ? ownDigits.indexOf(character) : character))
    .join('')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, valueOfDigit)
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\u2018\u2019\u02bc]/g, "'")
    .replace(/\u066a/g, '%')
    .trim()
}
