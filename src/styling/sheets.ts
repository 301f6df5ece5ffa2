import createCache, { type EmotionCache } from '@emotion/cache'
import { check, needsDom, refuse } from '../core/check.js'
import { aText } from '../core/kinds.js'
import { defaultTheme } from '../theme/default-theme.js'
import { themeRules } from '../theme/theme-css.js'

/** Some nested CSS, and where it applies. */
export interface Rules {
  /** The class that the text styles. Without one, the text brings its own selectors. */
  readonly className?: string
  readonly text: string
  /** Keeps the rules out of shadow roots. */
  readonly documentOnly?: boolean
}

/** The rules of the document, or those that all shadow roots share. */
interface Target {
  readonly sheet: CSSStyleSheet
  selectorOf(className: string): string
  /** What each entry became, so that it can be taken out again. */
  readonly inserted: Map<Rules, CSSRule[]>
}

/** A class that sets `display` would undo the browser's own rule for this attribute. */
const HIDDEN: Rules = {
  text: '[hidden][class*=tinct-]:where(:not([hidden=until-found])){display:none}',
}

const entries = /* @__PURE__ */ new Set([HIDDEN])
let cache: EmotionCache | undefined
let page: Target | undefined
let shadow: Target | undefined
let givenNonce: string | undefined

/** A page with a nonce policy has the nonce on some element: Vite and others add a meta tag. */
function findNonce(): string | undefined {
  const carriers = ['meta[property="csp-nonce"]', 'style[nonce], link[nonce]', 'script[nonce]']
  const carrier = carriers.map((query) => document.querySelector<HTMLElement>(query)).find(Boolean)
  return carrier?.nonce || carrier?.getAttribute('content') || undefined
}

function insertInto(target: Target, rules: Rules): void {
  const { sheet } = target
  const inserted: CSSRule[] = []
  const receiver = {
    insert(rule: string): void {
      try {
        inserted.push(sheet.cssRules[sheet.insertRule(rule, sheet.cssRules.length)] as CSSRule)
      } catch {
        // A selector that only another browser knows: a style sheet would pass over it too.
      }
    },
  }
  const selector = rules.className ? target.selectorOf(rules.className) : ''
  cache?.insert(
    selector,
    { name: '', styles: rules.text },
    receiver as EmotionCache['sheet'],
    false,
  )
  target.inserted.set(rules, inserted)
}

/** Opens the document's sheet. It is first in the head, so an app's class wins a tie. */
function openPage(): Target | undefined {
  if (page || typeof document === 'undefined') return page
  const nonce = givenNonce ?? findNonce()
  cache = createCache({ key: 'tinct', nonce, prepend: true, speedy: true, stylisPlugins: [] })
  cache.compat = true // Silences warnings that concern only server-rendered React.
  cache.sheet.insert('@media not all{}') // Emotion adds its element with the first rule.

  // A policy that refuses the element leaves it without a sheet, until `setStyleNonce` is called.
  const sheet = cache.sheet.tags[0]?.sheet ?? new CSSStyleSheet()
  page = { sheet, selectorOf: (className) => `.${className}`, inserted: new Map() }
  insertInto(page, { text: themeRules(defaultTheme, ':where(:root)') })
  for (const rules of entries) insertInto(page, rules)
  return page
}

/** Adds rules to the document and to the shadow roots. Without a DOM it does nothing. */
export function insertRules(rules: Rules): void {
  const target = openPage()
  if (!target) return
  entries.add(rules)
  insertInto(target, rules)
  if (shadow && !rules.documentOnly) insertInto(shadow, rules)
}

/** Takes rules out again. */
export function removeRules(rules: Rules): void {
  entries.delete(rules)
  for (const target of [page, shadow]) {
    for (const rule of target?.inserted.get(rules) ?? []) {
      target?.sheet.deleteRule(Array.prototype.lastIndexOf.call(target.sheet.cssRules, rule))
    }
    target?.inserted.delete(rules)
  }
}

/** Makes the kit's classes work in a shadow root. `mount` does this for the root that it is in. */
export function adoptStyles(root: ShadowRoot): void {
  needsDom('adoptStyles')
  if (!(root instanceof ShadowRoot)) refuse('adoptStyles', 'root', root, { name: 'a shadow root' })
  openPage()
  if (!shadow) {
    // An adopted sheet survives a move of its host, but comes after the root's own sheets. So it
    // cannot lose ties by order: its classes weigh as much as four elements, just under a class.
    const selectorOf = (className: string): string => `:where(.${className}):not(_ _ _ _)`
    shadow = { sheet: new CSSStyleSheet(), selectorOf, inserted: new Map() }
    for (const rules of entries) if (!rules.documentOnly) insertInto(shadow, rules)
  }
  if (!root.adoptedStyleSheets.includes(shadow.sheet)) {
    root.adoptedStyleSheets = [shadow.sheet, ...root.adoptedStyleSheets]
  }
}

/**
 * Gives the kit's `<style>` element a nonce. It is needed only where the page has no
 * `<meta property="csp-nonce">` and no style, link or script element with that nonce.
 */
export function setStyleNonce(nonce: string): void {
  check('setStyleNonce', 'nonce', nonce, aText)
  givenNonce = nonce
  if (!page) return
  cache?.sheet.flush()
  page = undefined
  openPage()
}
