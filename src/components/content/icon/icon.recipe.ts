import { defineRecipe } from '../../../styling/recipe.js'

export const iconRecipe = /* @__PURE__ */ defineRecipe({
  name: 'icon',
  base: {
    display: 'inline-block',
    flex: 'none',
    width: '1em',
    height: '1em',
    verticalAlign: '-0.125em',
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: 2,
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
  },
  sizes: {
    small: { fontSize: '1rem' },
    normal: { fontSize: '1.25rem' },
    large: { fontSize: '1.5rem' },
  },
})
