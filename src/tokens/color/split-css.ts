/** Splits CSS at a separator, except inside brackets and strings, and drops empty parts. */
export function splitCss(text: string, separator: ',' | ' '): string[] {
  const parts = ['']
  let depth = 0
  for (const [piece] of text.matchAll(/"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|[^]/g)) {
    if (piece === '(') depth++
    if (piece === ')') depth--
    if (depth === 0 && (piece.trim() || ' ') === separator) parts.push('')
    else parts[parts.length - 1] += piece
  }
  return parts.map((part) => part.trim()).filter(Boolean)
}
