import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, innerRing, oneLine } from '../../shared/bare-control.js'
import { focusRing, tint } from '../../shared/styles.js'

const closeRing: Style = { '&:where(:focus-visible, [data-active])': { outlineOffset: 0 } }

export const tagRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tag',
  base: [
    {
      display: 'inline-flex',
      alignItems: 'center',
      boxSizing: 'border-box',
      minWidth: 0,
      maxWidth: 'full',
      minHeight: 'max(24px, 1.85em)',
      paddingInline: 'smaller',
      borderRadius: 'smaller',
      fontFamily: 'body',
      verticalAlign: 'middle',
      _forcedColors: { outline: '1px solid', outlineOffset: -1 },
      _disabled: { opacity: 'disabled' },
      '&:where(:has(button))': { paddingInlineEnd: 0 },
      '&:where(:focus-visible, [data-active])': focusRing,
    },
    closeRing,
  ],
  parts: {
    icon: { marginInlineEnd: '0.4em' },
    text: oneLine,
    remove: [
      bareControl,
      {
        flex: 'none',
        alignSelf: 'stretch',
        justifyContent: 'center',
        width: 'max(24px, 1.7em)',
        borderRadius: 'inherit',
        _hover: { backgroundColor: 'color-mix(in srgb, currentColor 12%, transparent)' },
        _active: { backgroundColor: 'color-mix(in srgb, currentColor 20%, transparent)' },
      },
      innerRing,
    ],
  },
  sizes: {
    small: { fontSize: 'smaller' },
    normal: { fontSize: 'small' },
    large: { fontSize: 'normal' },
  },
  variants: {
    subtle: { backgroundColor: 'scheme.highlight', color: 'scheme.highlightContrast' },
    solid: {
      backgroundColor: 'scheme.main',
      color: 'scheme.mainContrast',
      parts: { remove: { _focusVisible: { outlineColor: 'currentColor' } } },
    },
    outline: { boxShadow: /* @__PURE__ */ hairline(), color: 'scheme.main' },
  },
  defaults: { variant: 'subtle', size: 'normal', color: 'neutral' },
})

/** An edge that takes no room, so that all variants are of one size. */
function hairline(): `inset 0 ${string}` {
  return `inset 0 0 0 1px ${tint(40)}`
}
