import { defineRecipe } from '../../../styling/recipe.js'

export const copyButtonRecipe = /* @__PURE__ */ defineRecipe({
  name: 'copyButton',
  parts: {
    // All texts lie in one cell, so that the button keeps its width.
    labels: { display: 'grid', minWidth: 0 },
    label: {
      gridArea: '1 / 1',
      minWidth: 0,
      '&:where(:not([data-shown]))': { visibility: 'hidden' },
    },
  },
})
