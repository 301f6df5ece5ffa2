import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import {
  actionIcon,
  bareInput,
  frameBase,
  frameEnd,
  frameFocus,
  frameIcon,
  frameSizes,
} from '../control-frame.js'

/** The select fills the frame and takes over its padding, so that a click anywhere opens it. */
function filling(padding: '0.625rem' | 'small' | 'normal'): Style & {
  parts: Record<'select' | 'indicator', Style>
} {
  return {
    paddingInline: 0,
    parts: { select: { paddingInlineStart: padding }, indicator: { insetInlineEnd: padding } },
  }
}

export const nativeSelectRecipe = /* @__PURE__ */ defineRecipe({
  name: 'nativeSelect',
  base: [frameBase, { position: 'relative', '&:where(:has(> select:focus))': frameFocus }],
  parts: {
    actionIcon,
    select: [
      { cursor: 'pointer' },
      bareInput,
      {
        appearance: 'none',
        paddingInlineEnd: '2.75em',
        borderRadius: 'inherit',
        textOverflow: 'ellipsis',
        opacity: 1, // The frame fades when it is disabled.
        _readOnly: { cursor: 'default' },
        '&:where([data-placeholder]:not([multiple]))': { color: 'fontMuted' },
        '&:where([multiple])': { padding: 'tiny', overflowY: 'auto' },
        // Some systems draw the list in the colours of these.
        '&:where(:not([multiple])) :where(option, optgroup)': {
          backgroundColor: 'surfaceRaised',
          color: 'font',
        },
        '&:where(:not([multiple])) :where(option:disabled)': { color: 'fontMuted' },
        '&:where([multiple]) :where(option)': {
          boxSizing: 'border-box',
          paddingBlock: '0.375rem',
          paddingInline: 'smaller',
          borderRadius: 'smaller',
        },
        '&:where([multiple]) :where(option:checked)': {
          backgroundColor: 'primary.main',
          color: 'primary.mainContrast',
          _forcedColors: { backgroundColor: 'Highlight', color: 'HighlightText' },
        },
      },
    ],
    indicator: [frameIcon, frameEnd, { position: 'absolute', pointerEvents: 'none' }],
  },
  sizes: {
    small: [frameSizes.small, /* @__PURE__ */ filling('0.625rem')],
    normal: [frameSizes.normal, /* @__PURE__ */ filling('small')],
    large: [frameSizes.large, /* @__PURE__ */ filling('normal')],
  },
  defaults: { size: 'normal', color: 'neutral' },
})
