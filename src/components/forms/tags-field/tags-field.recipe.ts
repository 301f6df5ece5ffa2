import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareInput, frameBase, frameFocus, frameSizes } from '../control-frame.js'
import { tagParts } from '../removable-tag.js'

/** Tags lie as far from the frame's sides as from its top, where text keeps the usual distance. */
function padded(padding: `${number}px`): Style {
  return { paddingBlock: padding, '&:where(:has([data-part=tag]))': { paddingInline: padding } }
}

export const tagsFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tagsField',
  base: [
    frameBase,
    {
      position: 'relative',
      flexWrap: 'wrap',
      gap: 'tiny',
      cursor: 'text',
      '&:where(:has(> input:focus))': frameFocus,
    },
  ],
  parts: {
    ...tagParts,
    list: { display: 'contents' },
    input: [
      bareInput,
      {
        flexBasis: '5em',
        width: 0,
        minHeight: '24px',
        ':where([data-part=list]:has(*)) ~ &': { paddingInline: 'tiny' },
      },
    ],
  },
  sizes: {
    small: [frameSizes.small, /* @__PURE__ */ padded('2px')],
    normal: [frameSizes.normal, /* @__PURE__ */ padded('5px')],
    large: [frameSizes.large, /* @__PURE__ */ padded('7px')],
  },
  defaults: { size: 'normal', color: 'neutral' },
})
