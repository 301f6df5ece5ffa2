import { defineRecipe } from '../../../styling/recipe.js'
import { twoLines } from '../../shared/bare-control.js'
import { tint } from '../../shared/styles.js'

export const progressRingRecipe = /* @__PURE__ */ defineRecipe({
  name: 'progressRing',
  base: {
    position: 'relative',
    display: 'inline-grid',
    flex: 'none',
    placeItems: 'center',
    fontFamily: 'body',
    fontWeight: 'semiBold',
    fontVariantNumeric: 'tabular-nums',
    lineHeight: 'smaller',
    textAlign: 'center',
    verticalAlign: 'middle',
  },
  parts: {
    ring: {
      position: 'absolute',
      inset: 0,
      width: 'full',
      height: 'full',
      fill: 'none',
      strokeWidth: 9,
      rotate: '-0.25turn',
      ':where([data-indeterminate]) > &': {
        '--tinct-progress': 0.25,
        animation: 'tinct-ring 1s linear infinite',
        _motionReduce: { animationDuration: '3s' },
      },
      '@keyframes tinct-ring': { to: { rotate: '0.75turn' } },
    },
    track: {
      stroke: /* @__PURE__ */ tint(16),
      _forcedColors: { stroke: 'GrayText', strokeWidth: 1 },
    },
    fill: {
      stroke: 'scheme.main',
      strokeLinecap: 'round',
      strokeDasharray: '100 200',
      strokeDashoffset: 'calc(100px - var(--tinct-progress) * 100px)',
      // The round ends would show a dot where nothing is done.
      opacity: 'calc(var(--tinct-progress) * 1000)',
      transitionProperty: 'stroke-dashoffset',
      transitionDuration: 'large',
      _motionReduce: { transitionProperty: 'none' },
      _forcedColors: { stroke: 'Highlight' },
    },
    value: [twoLines, { maxWidth: '76%', fontSize: '0.9em' }],
  },
  sizes: {
    small: { width: '4em', height: '4em', fontSize: 'tiny' },
    normal: { width: '4.5em', height: '4.5em', fontSize: 'normal' },
    large: { width: '5em', height: '5em', fontSize: 'larger' },
  },
  defaults: { size: 'normal' },
})
