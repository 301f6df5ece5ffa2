import { checkObject, needsDom } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { anObject } from '../core/kinds.js'
import { Signal } from '../core/reactive/graph.js'
import { watch, watchChanges } from '../core/reactive/readable.js'
import { onCleanup } from '../core/reactive/scope.js'
import { storeOf } from '../core/store/store-of.js'
import type { Store } from '../core/store/types.js'
import { checkTheme } from '../theme/check-theme.js'
import {
  STORAGE_KEY,
  SYSTEM_QUERIES,
  type ThemeChoiceOptions,
  type ThemeSet,
} from '../theme/theme-css.js'
import type { Theme } from '../theme/theme.js'
import { setTheme } from './live-theme.js'

/** The theme of a set that the system's colour scheme and contrast ask for. */
function systemTheme(themes: ThemeSet, signal: AbortSignal): Signal<Theme> {
  const options = SYSTEM_QUERIES.map(([name, query]) => ({
    theme: themes[name],
    media: matchMedia(query),
  }))
  const pick = (): Theme =>
    options.findLast(({ theme, media }) => theme && media.matches)?.theme ?? themes.light
  const picked = new Signal(pick())
  for (const { media } of options) {
    media.addEventListener('change', () => picked.set(pick()), { signal })
  }
  return picked
}

/**
 * Themes the page by the user's choice, which starts as `'system'`: the colour scheme and contrast
 * of the operating system. Write a theme's name to the store to choose it. The choice is kept in
 * `localStorage`, and other tabs follow it.
 */
export function themeChoice<Themes extends ThemeSet & Record<keyof Themes, Theme>>(
  themes: Themes,
  { storageKey = STORAGE_KEY }: ThemeChoiceOptions = {},
): Store<(keyof Themes & string) | 'system'> {
  needsDom('themeChoice')
  checkObject('themeChoice', 'themes', themes, { light: anObject })
  for (const theme of Object.values<Theme>(themes)) checkTheme('themeChoice', theme)
  type Choice = (keyof Themes & string) | 'system'

  function recall(): Choice {
    try {
      const stored = localStorage.getItem(storageKey) ?? ''
      return Object.hasOwn(themes, stored) ? (stored as Choice) : 'system'
    } catch {
      return 'system' // Storage is blocked, so nothing was remembered.
    }
  }

  function remember(name: Choice): void {
    try {
      if (name !== recall()) localStorage.setItem(storageKey, name)
    } catch (cause) {
      handleError(
        new Error('The theme could not be remembered: storage is unavailable.', { cause }),
      )
    }
  }

  const listeners = new AbortController()
  const { signal } = listeners
  onCleanup(() => listeners.abort())

  const system = systemTheme(themes, signal)
  const choice = storeOf(recall())

  function chosenTheme(): Theme {
    const name = choice.current
    if (name === 'system') return system.get()
    if (Object.hasOwn(themes, name)) return themes[name]
    throw new Error(`"${name}" is none of system, ${Object.keys(themes).join(', ')}.`)
  }

  function followOtherTab({ key }: StorageEvent): void {
    if (key === storageKey || key === null) choice.set(recall())
  }

  watch(chosenTheme, setTheme)
  watchChanges(choice, remember)
  addEventListener('storage', followOtherTab, { signal })
  return choice
}
