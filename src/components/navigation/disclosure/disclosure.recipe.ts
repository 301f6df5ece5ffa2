import { defineRecipe } from '../../../styling/recipe.js'
import { bareControl } from '../../shared/bare-control.js'
import { foldingChevron, foldingPanel } from '../fold.js'

export const disclosureRecipe = /* @__PURE__ */ defineRecipe({
  name: 'disclosure',
  base: { display: 'block', minWidth: 0, fontFamily: 'body', overflowWrap: 'break-word' },
  parts: {
    trigger: [
      bareControl,
      {
        gap: '0.375rem',
        minHeight: 'control.small',
        borderRadius: 'smaller',
        fontWeight: 'medium',
        overflowWrap: 'anywhere',
        _hover: { color: 'scheme.main' },
      },
    ],
    chevron: foldingChevron,
    panel: foldingPanel,
    content: { paddingTop: 'smaller' },
  },
  sizes: {
    small: { fontSize: 'smaller' },
    normal: { fontSize: 'small' },
    large: { fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
