import {
  actionIcon,
  bareInput,
  frameBase,
  frameButton,
  frameEnd,
  frameFocus,
  frameSizes,
} from '../components/forms/control-frame.js'
import { bareControl, hoverWash, innerRing } from '../components/shared/bare-control.js'
import { focusRing } from '../components/shared/styles.js'
import { defineRecipe } from '../styling/recipe.js'
import type { Style } from '../theme/style.js'
import { canvasStyles } from './canvas-styles.js'

const floating: Style = {
  position: 'absolute',
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'small',
  backgroundColor: 'surfaceRaised',
  boxShadow: 'raised',
}

/** While the keys move the map, it has a ring, and a sight shows what Enter would pick. */
const keyFocus: Style = {
  _before: {
    content: '""',
    position: 'absolute',
    zIndex: 1,
    inset: 0,
    boxSizing: 'border-box',
    width: 22,
    height: 22,
    margin: 'auto',
    borderStyle: 'solid',
    borderWidth: 'large',
    borderColor: 'font',
    borderRadius: 'full',
    backgroundImage: 'radial-gradient(var(--tinct-colors-font) 2px, transparent 2.5px)',
    boxShadow: '0 0 0 2px var(--tinct-colors-surface)',
    pointerEvents: 'none',
  },
  _after: {
    ...focusRing,
    content: '""',
    position: 'absolute',
    inset: 0,
    borderRadius: 'inherit',
    outlineOffset: -2,
    pointerEvents: 'none',
  },
}

function sized(
  size: keyof typeof frameSizes,
  height: `${number}rem`,
): Style & { parts: Record<'entry' | 'area', Style> } {
  const { fontSize, borderRadius = 'normal', ...entry } = frameSizes[size]
  return { fontSize, borderRadius, parts: { entry, area: { height } } }
}

export const locationFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'locationField',
  base: [
    frameBase,
    {
      position: 'relative',
      flexDirection: 'column',
      alignItems: 'stretch',
      gap: 0,
      '&:where(:has(input:focus))': frameFocus,
    },
  ],
  parts: {
    entry: {
      display: 'flex',
      flex: 'none',
      alignItems: 'center',
      gap: 'smaller',
      boxSizing: 'border-box',
    },
    icon: [actionIcon, { color: 'fontMuted' }],
    // The latitude comes first in every language.
    input: [
      bareInput,
      {
        fontVariantNumeric: 'tabular-nums',
        unicodeBidi: 'plaintext',
        textAlign: 'left',
        _rtl: { textAlign: 'right' },
      },
    ],
    clear: [frameButton, frameEnd],
    area: {
      position: 'relative',
      flex: '1 1 auto',
      boxSizing: 'content-box',
      isolation: 'isolate',
      overflow: 'hidden',
      borderTopStyle: 'solid',
      borderTopWidth: 'normal',
      borderTopColor: 'border',
      borderBottomLeftRadius: 'inherit',
      borderBottomRightRadius: 'inherit',
      backgroundColor: 'surfaceMuted',
    },
    map: {
      position: 'absolute',
      inset: 0,
      isolation: 'isolate',
      borderRadius: 'inherit',
      outline: 0,
      _focusVisible: keyFocus,
    },
    canvas: canvasStyles,
    pin: {
      position: 'absolute',
      bottom: 0,
      left: -14,
      width: 28,
      height: 36,
      filter: 'drop-shadow(0 2px 2px #0005)',
      '& > svg': { display: 'block', fill: 'scheme.main', stroke: 'surface', strokeWidth: 2 },
      '& circle': { fill: 'surface' },
    },
    zoom: [floating, { top: 'smaller', insetInlineEnd: 'smaller' }],
    zoomButton: [
      bareControl,
      hoverWash,
      innerRing,
      {
        justifyContent: 'center',
        width: '2rem',
        height: '2rem',
        borderRadius: 'inherit',
        fontSize: 'normal',
      },
    ],
    notice: [
      floating,
      {
        top: 'smaller',
        insetInlineStart: 'smaller',
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        columnGap: 'smaller',
        maxWidth: 'calc(100% - 5.5rem)',
        padding: 'tiny small',
        fontSize: 'smaller',
      },
    ],
    attribution: {
      position: 'absolute',
      bottom: 0,
      insetInlineEnd: 0,
      padding: '0.125rem 0.5rem',
      borderStartStartRadius: 'small',
      backgroundColor: 'surface',
      color: 'fontMuted',
      fontSize: 'tiny',
      overflowWrap: 'anywhere',
    },
  },
  sizes: {
    small: /* @__PURE__ */ sized('small', '13rem'),
    normal: /* @__PURE__ */ sized('normal', '18rem'),
    large: /* @__PURE__ */ sized('large', '24rem'),
  },
  defaults: { size: 'normal' },
})
