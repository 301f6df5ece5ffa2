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
  '\n': ' ',
}

/** Accents, and the optional vowel marks of Hebrew and Arabic. Other marks are parts of letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g

const folded = /* @__PURE__ */ new Map<string, string>()

function foldCharacter(character: string): string {
  let plain = folded.get(character)
  if (plain === undefined) {
    const letters = [...character.normalize('NFKD').toLowerCase().replace(ACCENTS, '')]
    folded.set(character, (plain = letters.map((one) => PLAIN_FORMS[one] ?? one).join('')))
  }
  return plain
}

/** Text without case, accents and line breaks, for comparing it with what a user has typed. */
export function foldText(text: string): string {
  // Most characters are plain already, and normalising all of a long text is slow.
  return text.replace(/[\P{ASCII}\n]/gu, foldCharacter).toLowerCase()
}
