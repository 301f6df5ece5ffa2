/** A whole string, or a whole unquoted URL: the places where punctuation means nothing. */
const LITERAL =
  /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|url\((?:(?!\/\*)[^\s"'()[\]\\{}])*\)/gi

/** Stand-ins for literals. Text that holds a NUL of its own is refused beforehand. */
const STRING = '\0'
const URL = '_'

/** What could end a declaration, open a comment, or make a parser misjudge where a literal ends. */
const STRUCTURE = /[;{}\\"']|\/[*/]|url\((?!\s*\0)/i

/**
 * Whether `text` stays where it is put, as a value or a selector. Text that does not could close
 * its rule and restyle the page, or close the `<style>` element around it.
 */
export function isContained(text: string): boolean {
  if (/<\/style/i.test(text) || text.includes(STRING)) return false
  const outside = text.replace(LITERAL, (literal) => (literal.endsWith(')') ? URL : STRING))
  return !STRUCTURE.test(outside) && hasBalancedBrackets(outside)
}

function hasBalancedBrackets(text: string): boolean {
  const expected: string[] = []
  for (const character of text) {
    if (character === '(') expected.push(')')
    else if (character === '[') expected.push(']')
    else if (')]'.includes(character) && expected.pop() !== character) return false
  }
  return expected.length === 0
}
