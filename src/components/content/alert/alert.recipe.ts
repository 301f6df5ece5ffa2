import { defineRecipe } from '../../../styling/recipe.js'
import { bareControl } from '../../shared/bare-control.js'
import { tint } from '../../shared/styles.js'

export const alertRecipe = /* @__PURE__ */ defineRecipe({
  name: 'alert',
  base: {
    display: 'flex',
    alignItems: 'flex-start',
    gap: 'small',
    boxSizing: 'border-box',
    borderStyle: 'solid',
    borderWidth: 'normal',
    borderColor: 'transparent',
    borderRadius: 'normal',
    fontFamily: 'body',
    lineHeight: 'normal',
    overflowWrap: 'break-word',
    '& a:where([data-part=link])': { color: 'inherit', textDecorationColor: 'currentColor' },
  },
  parts: {
    // As high as a line, so that it lies beside the first one.
    icon: { width: '1.25em', height: '1lh', color: 'scheme.main' },
    content: {
      display: 'flex',
      flex: 1,
      flexWrap: 'wrap',
      alignItems: 'center',
      gap: 'smaller normal',
      minWidth: 0,
    },
    texts: { flex: '1 1 16rem', minWidth: 0 },
    title: { fontWeight: 'semiBold' },
    message: { minWidth: 0 },
    actions: { display: 'flex', flexWrap: 'wrap', gap: 'smaller', minWidth: 0 },
    closeButton: [
      bareControl,
      {
        flex: 'none',
        justifyContent: 'center',
        width: '2em',
        height: '2em',
        margin: '-0.25em',
        borderRadius: 'small',
        _hover: { backgroundColor: 'color-mix(in srgb, currentColor 12%, transparent)' },
        _active: { backgroundColor: 'color-mix(in srgb, currentColor 20%, transparent)' },
      },
    ],
  },
  sizes: {
    small: { gap: 'smaller', padding: 'smaller small', fontSize: 'smaller' },
    normal: { padding: 'small normal', fontSize: 'small' },
    large: { padding: 'normal large', fontSize: 'normal' },
  },
  variants: {
    subtle: {
      borderColor: /* @__PURE__ */ tint(18),
      backgroundColor: 'scheme.highlight',
      color: 'scheme.highlightContrast',
    },
    solid: {
      backgroundColor: 'scheme.main',
      color: 'scheme.mainContrast',
      // The usual colour of the focus ring would be lost on this ground.
      '--tinct-colors-focus': 'var(--tinct-colors-scheme-mainContrast)',
      parts: { icon: { color: 'inherit' } },
    },
    accent: {
      borderColor: 'border',
      borderInlineStartWidth: 'huge',
      borderInlineStartColor: 'scheme.main',
      backgroundColor: 'surface',
      color: 'font',
    },
  },
  defaults: { variant: 'subtle', size: 'normal', color: 'info' },
})
