import { check, needsDom } from '../core/check.js'
import { provide } from '../core/reactive/context.js'
import { derived, type Reactive, read, watch } from '../core/reactive/readable.js'
import { onCleanup } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { holdThemeClass, themeKey } from '../styling/live-theme.js'
import { checkTheme } from '../theme/check-theme.js'
import type { Style } from '../theme/style.js'
import type { Theme } from '../theme/theme.js'
import type { Child } from './children.js'
import { build } from './element.js'
import { h } from './h.js'
import { aView } from './kinds.js'
import type { HtmlProps } from './props.js'

/** Gives an element a theme's tokens, as long as the scope lasts. */
export function applyTheme(element: HTMLElement, theme: Reactive<Theme>): void {
  let held: ReturnType<typeof holdThemeClass> | undefined
  watch(theme, (next) => {
    const previous = held
    held = holdThemeClass(next)
    if (previous) element.classList.remove(previous.className)
    element.classList.add(held.className)
    element.dataset.tinctTheme = next.name
    previous?.release()
  })
  onCleanup(() => {
    if (!held) return
    element.classList.remove(held.className)
    held.release()
  })
}

const surface: Style = {
  color: 'font',
  backgroundColor: 'background',
  fontFamily: 'body',
  fontSize: 'normal',
  lineHeight: 'normal',
}

/**
 * Themes a subtree and the overlays opened from it. It returns a `div` with the theme's text and
 * background, which takes `props`; `css: { display: 'contents' }` takes it out of the layout.
 */
export function themeScope(
  theme: Reactive<Theme>,
  view: () => Child,
  props: HtmlProps<HTMLDivElement> = {},
): HTMLDivElement {
  needsDom('themeScope')
  check('themeScope', 'view', view, aView)
  const scoped = derived(() => read(theme))
  checkTheme(
    'themeScope',
    untracked(() => scoped.current),
  )
  const element = h.div({ ...props, class: undefined, css: [surface, props.class, props.css] })
  applyTheme(element, scoped)
  return provide(themeKey, scoped, () => build(element, [[view()]]))
}
