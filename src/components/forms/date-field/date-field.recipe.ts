import { defineRecipe } from '../../../styling/recipe.js'
import { actionIcon, bareInput, frameButton, frameEnd, frameSizes } from '../control-frame.js'
import { pickerPanel } from '../picker-panel.js'
import { textBoxFrame } from '../text-box.js'

export const dateFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'dateField',
  base: textBoxFrame,
  parts: {
    input: [
      bareInput,
      {
        fontVariantNumeric: 'tabular-nums',
        // The start of a range takes only the room that it needs, so the two read as one.
        '&:where([data-edge=start])': {
          flex: '0 1 auto',
          width: '11ch',
          '@supports (field-sizing: content)': { width: 'auto', fieldSizing: 'content' },
        },
      },
    ],
    separator: { flex: 'none', color: 'fontMuted' },
    trigger: [frameButton, frameEnd, { ':where([data-readonly]) > &': { display: 'none' } }],
    actionIcon,
    panel: [pickerPanel, { '& > [data-part=calendar]': { justifyContent: 'center' } }],
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
