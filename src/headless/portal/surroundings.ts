import { inject } from '../../core/reactive/context.js'
import { effect } from '../../core/reactive/effect.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { h } from '../../dom/h.js'
import { applyTheme } from '../../dom/theme-scope.js'
import { themeKey, themeOfPage } from '../../styling/live-theme.js'
import { defaultTheme } from '../../theme/default-theme.js'
import type { Style } from '../../theme/style.js'
import { ancestry, closestAcross } from '../ancestry.js'
import { flowOf } from '../direction.js'

/** Text as the theme has it, whatever element the portal's root lies in. */
const plainText: Style = {
  display: 'contents',
  color: 'font',
  fontFamily: 'body',
  fontSize: 'normal',
  fontWeight: 'normal',
  lineHeight: 'normal',
}

function copyWriting(from: Element, to: HTMLElement): void {
  const stated = closestAcross(from, '[dir]')?.dir
  const dir = from.isConnected ? flowOf(from) : stated
  const lang = closestAcross(from, '[lang]')?.lang
  if (dir !== undefined && to.dir !== dir) to.dir = dir
  if (lang !== undefined && to.lang !== lang) to.lang = lang
}

/** Copies the direction and language of `from`, now and whenever an element around it sets them. */
function followWriting(from: Element, to: HTMLElement): void {
  const observer = new MutationObserver(() => copyWriting(from, to))
  for (const node of ancestry(from)) {
    if (node instanceof Element) observer.observe(node, { attributeFilter: ['dir', 'lang'] })
  }
  onCleanup(() => observer.disconnect())
  copyWriting(from, to)
}

/** For content that shows later: gives `origin`, or once that has gone a stand-in that writes alike. */
export function keepWriting(origin: Element | undefined): () => Element | undefined {
  if (!origin) return () => undefined
  const standIn = h.span({
    dir: closestAcross(origin, '[dir]')?.dir,
    lang: closestAcross(origin, '[lang]')?.lang,
  })
  return () => (origin.isConnected ? origin : standIn)
}

/** A wrapper that brings along what content would have inherited, had it stayed by `origin`. */
export function surroundingsOf(origin: Element | undefined): HTMLElement {
  const wrapper = h.div({ css: plainText })
  const theme = inject(themeKey)
  effect(() => {
    // A page that never called setTheme may still have a theme, from the sheet of themeToCss.
    if (theme !== themeOfPage || theme.current !== defaultTheme) applyTheme(wrapper, theme)
  })
  if (origin) followWriting(origin, wrapper)
  return wrapper
}
