const DISABLED = ':disabled, [aria-disabled="true"], [data-disabled]'

/**
 * The named conditions of a style, each with the blocks that it opens. States sit in `:where()`,
 * which adds no specificity, so that an app's class wins in every state.
 */
export const CONDITIONS = {
  _hover: ['@media (hover: hover)', `&:where(:hover:not(${DISABLED}))`],
  _active: [`&:where(:active:not(${DISABLED}))`],
  _focus: ['&:where(:focus)'],
  _focusVisible: ['&:where(:focus-visible)'],
  _focusWithin: ['&:where(:focus-within)'],
  _disabled: [`&:where(${DISABLED})`],
  _invalid: ['&:where([aria-invalid="true"], [data-invalid])'],
  _readOnly: ['&:where([readonly], [aria-readonly="true"], [data-readonly])'],
  _checked: ['&:where(:checked, [aria-checked="true"], [data-checked])'],
  _selected: ['&:where([aria-selected="true"], [data-selected])'],
  _expanded: ['&:where([aria-expanded="true"])'],
  _first: ['&:where(:first-child)'],
  _last: ['&:where(:last-child)'],
  _odd: ['&:where(:nth-child(odd))'],
  _even: ['&:where(:nth-child(even))'],
  _rtl: ['&:where(:dir(rtl))'],
  _before: ['&::before'],
  _after: ['&::after'],
  _placeholder: ['&::placeholder'],
  _dark: ['@container style(--tinct-dark: 1)'],
  _motionReduce: ['@media (prefers-reduced-motion: reduce)'],
  _forcedColors: ['@media (forced-colors: active)'],
  _print: ['@media print'],
} as const

export type Condition = keyof typeof CONDITIONS
