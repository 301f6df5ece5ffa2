import { checkTheme } from './check-theme.js'
import { BREAKPOINTS, listTokens, tokenVariable } from './scales.js'
import type { Theme } from './theme.js'

/**
 * The declarations of a theme's tokens, and its breakpoints as flags. A media query cannot read a
 * custom property but it can set one, and responsive styles ask for the flag in a style query. So
 * they follow the nearest theme as colours do, and a switch rewrites no rule.
 */
export function themeRules(theme: Theme, selector: string): string {
  const wider = BREAKPOINTS.slice(1)
  const declarations = [
    ...[...listTokens(theme)].map(([path, value]) => `${tokenVariable(path)}:${String(value)}`),
    ...wider.map((name) => `--tinct-${name}:0`),
    `--tinct-dark:${theme.colorScheme === 'dark' ? 1 : 0}`,
  ]
  const flags = wider.map(
    (name) => `@media (min-width:${theme.breakpoints[name]}){${selector}{--tinct-${name}:1}}`,
  )
  return `${selector}{${declarations.join(';')}}${flags.join('')}`
}

/** The text and background of a themed page or subtree. */
export const THEMED_SURFACE =
  'color:var(--tinct-colors-font);background-color:var(--tinct-colors-background);' +
  'font-family:var(--tinct-fonts-body);font-size:var(--tinct-fontSizes-normal);' +
  'line-height:var(--tinct-lineHeights-normal)'

/** The themes to choose from, by name. Those named here are picked by the system's settings. */
export interface ThemeSet {
  /** For a system that asks for none of the others. */
  light: Theme
  /** For `prefers-color-scheme: dark`. */
  dark?: Theme
  /** For `prefers-contrast: more`. */
  highContrast?: Theme
  /** For both together. */
  highContrastDark?: Theme
}

/** The media query of each theme that the system can pick. The last one that matches wins. */
export const SYSTEM_QUERIES = [
  ['dark', '(prefers-color-scheme:dark)'],
  ['highContrast', '(prefers-contrast:more)'],
  ['highContrastDark', '(prefers-color-scheme:dark) and (prefers-contrast:more)'],
] as const

/** Where the user's choice of a theme is remembered. */
export interface ThemeChoiceOptions {
  /** The `localStorage` key of the remembered choice. Default: `tinct-theme`. */
  storageKey?: string
}

export const STORAGE_KEY = 'tinct-theme'

function pageRules(theme: Theme, condition = ''): string {
  checkTheme('themeToCss', theme)
  // One element's worth of specificity: above the default tokens, below `setTheme`.
  const root = condition ? `html:where(${condition})` : 'html'
  return `${themeRules(theme, root)}${root}{color-scheme:${theme.colorScheme}}`
}

/**
 * A style sheet that themes the page before any script has run. Given a set of themes, it follows
 * the system's settings, and the remembered choice if `themeChoiceScript` runs before it paints.
 */
export function themeToCss<Themes extends ThemeSet>(themes: Theme | Themes): string {
  const body = `html body{${THEMED_SURFACE}}`
  if (!(themes instanceof Object && 'light' in themes)) return pageRules(themes) + body

  const bySystem = SYSTEM_QUERIES.map(([name, query]) => {
    const theme = themes[name]
    return theme ? `@media ${query}{${pageRules(theme)}}` : ''
  })
  const byChoice = Object.entries(themes).map(([name, theme]: [string, Theme]) => {
    if (!/^[\w-]+$/.test(name)) throw new Error(`"${name}" cannot name a theme in a set.`)
    return pageRules(theme, `[data-tinct-choice="${name}"]`)
  })
  return [pageRules(themes.light), ...bySystem, ...byChoice, body].join('')
}

/** The text of an inline script that tells the sheet from `themeToCss` the remembered choice. */
export function themeChoiceScript({ storageKey = STORAGE_KEY }: ThemeChoiceOptions = {}): string {
  const key = JSON.stringify(storageKey).replaceAll('<', '\\u003c')
  return `try{document.documentElement.dataset.tinctChoice=localStorage.getItem(${key})||''}catch{}`
}
