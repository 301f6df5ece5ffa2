/**
 * A content security policy refuses the styles in markup even in an inert document, yet they are
 * how word processors say what is bold. So they pass the HTML parser under other names. Nothing
 * here makes markup safe: the schema does that.
 */

const PAUSED = 'data-tinct-style'

/** A comment or a tag. Neither needs its end, which keeps the search linear for any input. */
const TAG = /<!--[^]*?(?:-->|$)|<\/?[a-z](?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>])*/gi

/** A quoted value, which is passed over, or the name of a `style` attribute. */
const ATTRIBUTE = /=\s*(?:"[^"]*"|'[^']*')|(?<=[\s"'/])(style)(?=\s*=)/gi

function pauseTag(tag: string): string {
  return (
    tag
      // The parser takes the content of both for plain text.
      .replace(/^(<\/?)style(?=[\s/]|$)/i, `$1noframes ${PAUSED}`)
      .replace(ATTRIBUTE, (match, name?: string) => (name ? PAUSED : match))
  )
}

/** Renames the `style` elements and attributes of some markup. */
export function pauseStyles(html: string): string {
  return html.replace(TAG, pauseTag)
}

function pausedSheets(root: Element): Element[] {
  return [...root.querySelectorAll(`noframes[${PAUSED}]`)]
}

/** Gives parsed elements the rules of the paused sheets, in which spreadsheets put their formats. */
export function inlineSheets(root: Element): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(
    pausedSheets(root)
      .map(({ textContent }) => textContent)
      .join(''),
  )
  for (const rule of sheet.cssRules) {
    // A selector with a namespace is one that only a style sheet can read.
    if (!(rule instanceof CSSStyleRule) || rule.selectorText.includes('|')) continue
    for (const element of root.querySelectorAll<HTMLElement>(rule.selectorText)) {
      element.style.cssText += rule.style.cssText
    }
  }
}

/** Drops the paused sheets, and gives elements their own styles back, as a policy lets a script. */
export function resumeStyles(root: Element): void {
  for (const sheet of pausedSheets(root)) sheet.remove()
  for (const element of root.querySelectorAll<HTMLElement>(`[${PAUSED}]`)) {
    element.style.cssText += element.getAttribute(PAUSED) ?? ''
    element.removeAttribute(PAUSED)
  }
}
