/** Letters that have no decomposition, but that people search for by their plain form. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  þ: 'th',
  ς: 'σ',
}

/** Accents, and the optional vowel marks of Hebrew and Arabic. Other marks are parts of letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g

/** Text without case and accents, for comparing it with what a user has typed. */
export function foldText(text: string): string {
  const lower = text.toLowerCase()
  if (!/[^ -~]/.test(lower)) return lower
  return lower
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(/[ßæœøđðħıłþς]/g, (letter) => PLAIN_FORMS[letter] ?? letter)
}
