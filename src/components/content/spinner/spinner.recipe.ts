import { defineRecipe } from '../../../styling/recipe.js'

export const spinnerRecipe = /* @__PURE__ */ defineRecipe({
  name: 'spinner',
  base: {
    display: 'inline-block',
    flex: 'none',
    boxSizing: 'border-box',
    width: '1em',
    height: '1em',
    verticalAlign: '-0.125em',
    border: 'max(2px, 0.1em) solid color-mix(in srgb, currentColor 22%, transparent)',
    borderTopColor: 'currentColor',
    borderRadius: '50%',
    animation: 'tinct-spin linear infinite',
    animationDuration: 'giant',
    '@keyframes tinct-spin': { to: { rotate: '1turn' } },
    // It is the only sign that something is happening, so it slows down and does not stop.
    _motionReduce: { animationDuration: '2.4s' },
    _forcedColors: { borderColor: 'Canvas', borderTopColor: 'CanvasText' },
  },
  sizes: {
    small: { fontSize: '1rem' },
    normal: { fontSize: '1.5rem' },
    large: { fontSize: '2.25rem' },
  },
  defaults: { size: 'normal' },
})
