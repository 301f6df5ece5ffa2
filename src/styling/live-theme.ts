import hash from '@emotion/hash'
import { pageWide } from '../core/page-wide.js'
import { contextKey, inject } from '../core/reactive/context.js'
import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'
import { checkTheme } from '../theme/check-theme.js'
import { defaultTheme } from '../theme/default-theme.js'
import { THEMED_SURFACE, themeRules } from '../theme/theme-css.js'
import type { RegisteredTheme, Theme } from '../theme/theme.js'
import { insertRules, removeRules, type Rules } from './sheets.js'

/** A theme's class, and the way to give it up. */
interface HeldClass {
  readonly className: string
  readonly release: () => void
}

/** A page has one theme, whichever copy of the kit has set it. Each copy follows with a signal. */
interface PageTheme {
  theme?: Theme
  held?: HeldClass
  readonly followers: { set(theme: Theme): void }[]
}

const pageTheme = (): PageTheme => pageWide('theme', () => ({ followers: [] }))

let followed: Signal<Theme> | undefined

function followPageTheme(): Theme {
  if (!followed) {
    followed = new Signal(pageTheme().theme ?? defaultTheme)
    pageTheme().followers.push(followed)
  }
  return followed.get()
}

/** The theme of the page, as opposed to that of a `themeScope`. */
export const themeOfPage: Readable<Theme> = /* @__PURE__ */ readableOf(followPageTheme)

/** The theme in force in a scope. */
export const themeKey = /* @__PURE__ */ contextKey('theme', () => themeOfPage)

/** The theme in force: that of the nearest `themeScope`, or else of the page. */
export const currentTheme: Readable<RegisteredTheme> = /* @__PURE__ */ readableOf(
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- apps register one
  () => inject(themeKey).current as RegisteredTheme,
)

const rulesByTheme = new WeakMap<Theme, Required<Pick<Rules, 'className' | 'text'>>>()
const inUse = new Map<string, { rules: Rules; users: number }>()

function rulesOf(theme: Theme): Required<Pick<Rules, 'className' | 'text'>> {
  let rules = rulesByTheme.get(theme)
  if (!rules) {
    checkTheme('themeScope', theme)
    const text = `color-scheme:${theme.colorScheme};${themeRules(theme, '&')}`
    rulesByTheme.set(theme, (rules = { className: `tinct-theme-${hash(text)}`, text }))
  }
  return rules
}

/** A theme's class, whose rules stay in the sheet until all who hold it have released it. */
export function holdThemeClass(theme: Theme): HeldClass {
  const rules = rulesOf(theme)
  const { className } = rules
  const use = inUse.get(className) ?? { rules, users: 0 }
  if (use.users++ === 0) {
    inUse.set(className, use)
    insertRules(use.rules)
  }
  function release(): void {
    if (--use.users > 0) return
    inUse.delete(className)
    removeRules(use.rules)
  }
  return { className, release }
}

const NO_TRANSITIONS: Rules = { text: '*,*::before,*::after{transition-duration:0s!important}' }

let frame = 0

/**
 * Shows the next frame's changes of style at once. Otherwise each control on the page would fade to a new
 * theme's colours by its hover transition: behind its background, and at several times the cost.
 */
function skipTransitions(): void {
  const restore = (): void => removeRules(NO_TRANSITIONS)
  restore()
  insertRules(NO_TRANSITIONS)
  // Restoring them restyles the whole page once more, which the new theme need not wait for.
  cancelAnimationFrame(frame)
  frame = requestAnimationFrame(() => (frame = requestAnimationFrame(restore)))
}

/** Themes the page, its text and background included. No element is rebuilt. */
export function setTheme(theme: Theme): void {
  checkTheme('setTheme', theme)
  const next = holdThemeClass(theme)
  const page = pageTheme()
  const previous = page.held
  const hasDom = typeof document !== 'undefined'
  const isSwitch = previous && previous.className !== next.className
  if (hasDom) {
    const root = document.documentElement
    if (previous) root.classList.remove(previous.className)
    else insertRules({ text: `html body{${THEMED_SURFACE}}`, documentOnly: true })
    root.classList.add(next.className)
    root.dataset.tinctTheme = theme.name
  }
  previous?.release()
  page.held = next
  page.theme = theme
  for (const follower of page.followers) follower.set(page.theme)
  if (hasDom && isSwitch) skipTransitions()
}
