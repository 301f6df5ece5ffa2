const SCHEMES = ['primary', 'secondary', 'info', 'success', 'warning', 'danger'] as const

/** A letter or a digit with its accents. */
const LETTER = /[\p{L}\p{N}]\p{M}*/u

/** Scripts whose signs are wide, or would join into a word that is not the name. */
const STANDS_ALONE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Arabic}]/u

/** The first letters of a name's first and last word, or `''` if it has no letters. */
export function initialsOf(name: string): string {
  const [first = '', ...others] = name.split(/\s+/).flatMap((word) => word.match(LETTER) ?? [])
  const initials = STANDS_ALONE.test(first) ? first : first + (others.at(-1) ?? '')
  return initials.toUpperCase()
}

/** A colour scheme that is always the same for one name. */
export function schemeOfName(name: string): (typeof SCHEMES)[number] | 'neutral' {
  if (!name) return 'neutral'
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0)
  return SCHEMES[hash % SCHEMES.length] ?? 'neutral'
}
