import { defineRecipe } from '../../../styling/recipe.js'

export const codeRecipe = /* @__PURE__ */ defineRecipe({
  name: 'code',
  base: {
    padding: '0.1em 0.35em',
    borderRadius: 'smaller',
    backgroundColor: 'scheme.highlight',
    color: 'scheme.highlightContrast',
    fontFamily: 'mono',
    fontSize: '0.9em',
    overflowWrap: 'anywhere',
    boxDecorationBreak: 'clone',
    unicodeBidi: 'plaintext',
  },
  defaults: { color: 'neutral' },
})
