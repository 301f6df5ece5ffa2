export type { Child } from './children.js'
export type { ViewArgs } from './element.js'
export { listen } from './events.js'
export { type ElementFactory, h } from './h.js'
export { localeScope, setLocale } from './locale-scope.js'
export { mount, onMount } from './mount.js'
export type { Attribute, CommonProps, HtmlProps, SvgProps } from './props.js'
export type { RegionOptions } from './regions/block.js'
export { errorBoundary } from './regions/error-boundary.js'
export { type AwaitViews, renderAwait } from './regions/render-await.js'
export { type EachOptions, renderEach } from './regions/render-each.js'
export {
  type ConditionOptions,
  render,
  renderIf,
  renderIs,
  renderNotNull,
} from './regions/render.js'
export { styled, type StyledOptions } from './styled.js'
export { themeScope } from './theme-scope.js'
export { fade, rise, type Transition, transition, type TransitionOptions } from './transition.js'
export { unsafeHtml } from './unsafe-html.js'
