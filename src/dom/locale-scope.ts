import { check, needsDom } from '../core/check.js'
import { aText, reactive } from '../core/kinds.js'
import { provide } from '../core/reactive/context.js'
import { batch } from '../core/reactive/graph.js'
import { derived, type Reactive, read, watch } from '../core/reactive/readable.js'
import { runInScope } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { directionOf } from '../i18n/direction.js'
import { canonicalLocale, chooseLocale, localeKey, localeOfApp } from '../i18n/locale.js'
import type { Child } from './children.js'
import { build } from './element.js'
import { h } from './h.js'
import { aView } from './kinds.js'
import type { HtmlProps } from './props.js'

function markLanguage(element: HTMLElement, tag: string): void {
  element.lang = tag
  element.dir = directionOf(tag)
}

let stopMarkingPage: (() => void) | undefined

/**
 * Switches the app's locale, and sets `lang` and `dir` on the page. With `undefined`, the app and
 * the page follow the browser's language. No element is rebuilt.
 */
export function setLocale(tag: string | undefined): void {
  batch(() => {
    chooseLocale(tag)
    if (typeof document === 'undefined') return
    stopMarkingPage?.()
    // The page outlives the scope of the caller.
    stopMarkingPage = runInScope(undefined, () =>
      watch(localeOfApp, (locale) => markLanguage(document.documentElement, locale)),
    )
  })
}

/**
 * Gives a subtree, and the overlays opened from it, a locale of its own. It returns a `div` with
 * `lang` and `dir`, which takes `props`; `css: { display: 'contents' }` takes it out of the layout.
 */
export function localeScope(
  locale: Reactive<string>,
  view: () => Child,
  props: HtmlProps<HTMLDivElement> = {},
): HTMLDivElement {
  needsDom('localeScope')
  check('localeScope', 'locale', locale, reactive(aText))
  check('localeScope', 'view', view, aView)
  const scoped = derived(() => canonicalLocale(read(locale)))
  // A bad tag is thrown at the caller, and not reported by each text below.
  untracked(() => scoped.current)
  const element = h.div(props)
  watch(scoped, (tag) => markLanguage(element, tag))
  return provide(localeKey, scoped, () => build(element, [[view()]]))
}
