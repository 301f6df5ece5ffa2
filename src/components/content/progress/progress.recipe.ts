import { defineRecipe } from '../../../styling/recipe.js'
import { tint } from '../../shared/styles.js'

export const progressRecipe = /* @__PURE__ */ defineRecipe({
  name: 'progress',
  base: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) fit-content(50%)',
    alignItems: 'baseline',
    gap: '0.375rem 0',
    fontFamily: 'body',
    fontSize: 'small',
    lineHeight: 'small',
  },
  parts: {
    label: { fontWeight: 'medium', overflowWrap: 'break-word' },
    value: {
      gridColumn: 2,
      paddingInlineStart: 'small',
      color: 'fontMuted',
      fontVariantNumeric: 'tabular-nums',
      textAlign: 'end',
      overflowWrap: 'anywhere',
    },
    track: {
      gridColumn: '1 / -1',
      overflow: 'hidden',
      borderRadius: 'full',
      backgroundColor: /* @__PURE__ */ tint(16),
      _forcedColors: { outline: '1px solid' },
    },
    fill: {
      width: 'calc(var(--tinct-progress) * 100%)',
      height: 'full',
      borderRadius: 'inherit',
      backgroundColor: 'scheme.main',
      transitionProperty: 'width',
      transitionDuration: 'large',
      _motionReduce: { transitionProperty: 'none' },
      _forcedColors: { backgroundColor: 'Highlight' },
      ':where([data-indeterminate]) > * > &': {
        '--tinct-towards-end': 1,
        width: '40%',
        transitionProperty: 'none',
        animation: 'tinct-sweep 1.4s ease-in-out infinite',
        _rtl: { '--tinct-towards-end': -1 },
        // It is the only sign that something is happening, so it slows down and does not stop.
        _motionReduce: { animationDuration: '4s' },
      },
      '@keyframes tinct-sweep': {
        from: { translate: 'calc(-100% * var(--tinct-towards-end))' },
        to: { translate: 'calc(250% * var(--tinct-towards-end))' },
      },
    },
  },
  sizes: {
    small: { fontSize: 'smaller', parts: { track: { height: '0.25rem' } } },
    normal: { parts: { track: { height: '0.375rem' } } },
    large: { parts: { track: { height: '0.625rem' } } },
  },
  defaults: { size: 'normal' },
})
