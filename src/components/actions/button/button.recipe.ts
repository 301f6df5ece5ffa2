import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing, shade, tint } from '../../shared/styles.js'

const ICON_ONLY = '&:where([data-icon-only])'

const quiet: Style = {
  color: 'scheme.main',
  _hover: { backgroundColor: /* @__PURE__ */ tint(9) },
  _active: { backgroundColor: /* @__PURE__ */ tint(15) },
}

export const buttonRecipe = /* @__PURE__ */ defineRecipe({
  name: 'button',
  base: [
    colorMotion,
    {
      display: 'inline-flex',
      alignItems: 'center',
      justifyContent: 'center',
      gap: 'smaller',
      boxSizing: 'border-box',
      // With text it is as wide as its longest word at least, whatever lies beside it.
      minWidth: 'var(--tinct-button-square, auto)',
      maxWidth: 'full',
      margin: 0,
      paddingBlock: 'tiny',
      borderStyle: 'solid',
      borderWidth: 'normal',
      borderColor: 'transparent',
      borderRadius: 'normal',
      backgroundColor: 'transparent',
      fontFamily: 'body',
      fontWeight: 'medium',
      lineHeight: 'smaller',
      textAlign: 'center',
      textDecoration: 'none',
      overflowWrap: 'break-word',
      verticalAlign: 'middle',
      cursor: 'pointer',
      WebkitUserSelect: 'none',
      userSelect: 'none',
      touchAction: 'manipulation',
      _focusVisible: focusRing,
      _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
      [ICON_ONLY]: { flex: 'none', padding: 0 },
      '&:where([data-loading])': { position: 'relative', opacity: 'large', cursor: 'progress' },
    },
  ],
  parts: {
    icon: { fontSize: '1.15em' },
    // While loading, the content keeps the button's width and its name.
    content: {
      display: 'inline-flex',
      alignItems: 'center',
      gap: 'inherit',
      minWidth: 0,
      ':where([data-loading]) > &': { opacity: 0 },
    },
    spinner: { position: 'absolute', inset: 0, margin: 'auto', fontSize: '1.15em' },
  },
  sizes: {
    small: {
      minHeight: 'control.small',
      [ICON_ONLY]: { '--tinct-button-square': 'var(--tinct-sizes-control-small)' },
      paddingInline: 'small',
      gap: '0.375rem',
      borderRadius: 'small',
      fontSize: 'smaller',
    },
    normal: {
      minHeight: 'control.normal',
      [ICON_ONLY]: { '--tinct-button-square': 'var(--tinct-sizes-control-normal)' },
      paddingInline: 'normal',
      fontSize: 'small',
    },
    large: {
      minHeight: 'control.large',
      [ICON_ONLY]: { '--tinct-button-square': 'var(--tinct-sizes-control-large)' },
      paddingInline: 'large',
      fontSize: 'normal',
    },
  },
  variants: {
    solid: {
      color: 'scheme.mainContrast',
      backgroundColor: 'scheme.main',
      _hover: { backgroundColor: /* @__PURE__ */ shade(18) },
      _active: { backgroundColor: /* @__PURE__ */ shade(34) },
    },
    outline: [quiet, { borderColor: /* @__PURE__ */ tint(45) }],
    ghost: quiet,
    link: {
      paddingInline: 0,
      minWidth: 'auto',
      color: 'scheme.main',
      textDecorationLine: 'underline',
      textDecorationColor: /* @__PURE__ */ tint(45),
      textUnderlineOffset: '0.25em',
      _hover: { textDecorationColor: 'currentColor' },
      _active: { color: /* @__PURE__ */ shade(35) },
    },
  },
  defaults: { variant: 'solid', size: 'normal' },
})
