import { defineRecipe } from '../../../styling/recipe.js'
import { oneLine } from '../../shared/bare-control.js'
import { tint } from '../../shared/styles.js'

export const badgeRecipe = /* @__PURE__ */ defineRecipe({
  name: 'badge',
  base: {
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    gap: '0.4em',
    boxSizing: 'border-box',
    width: 'fit-content',
    maxWidth: 'full',
    border: '1px solid transparent',
    borderRadius: 'full',
    fontFamily: 'body',
    fontWeight: 'medium',
    fontVariantNumeric: 'tabular-nums',
    lineHeight: 'small',
    verticalAlign: 'middle',
  },
  parts: {
    text: oneLine,
    icon: { fontSize: '1.1em' },
    dot: {
      flex: 'none',
      width: '0.5em',
      height: '0.5em',
      borderRadius: 'full',
      backgroundColor: 'scheme.main',
      _forcedColors: { backgroundColor: 'CanvasText' },
    },
  },
  sizes: {
    small: { minHeight: '1.5em', paddingInline: '0.45em', fontSize: 'tiny' },
    normal: { minHeight: '1.834em', paddingInline: '0.667em', fontSize: 'tiny' },
    large: { minHeight: '2em', paddingInline: '0.75em', fontSize: 'small' },
  },
  variants: {
    subtle: { backgroundColor: 'scheme.highlight', color: 'scheme.highlightContrast' },
    solid: {
      backgroundColor: 'scheme.main',
      color: 'scheme.mainContrast',
      parts: { dot: { backgroundColor: 'currentColor' } },
    },
    outline: { borderColor: /* @__PURE__ */ tint(40), color: 'scheme.main' },
  },
  defaults: { variant: 'subtle', size: 'normal', color: 'neutral' },
})
