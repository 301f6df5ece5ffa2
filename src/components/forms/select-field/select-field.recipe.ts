import { defineRecipe } from '../../../styling/recipe.js'
import { frameBase, frameEnd, frameFocus, frameIcon, frameSizes } from '../control-frame.js'
import { panelText, pickerParts } from '../picker/picker-styles.js'

export const selectFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'selectField',
  base: [
    { position: 'relative', cursor: 'pointer', touchAction: 'manipulation' },
    frameBase,
    {
      '&:where(:has(> [role=combobox]:focus))': frameFocus,
      '&:where([data-readonly])': { cursor: 'default' },
    },
  ],
  parts: {
    ...pickerParts,
    trigger: {
      display: 'grid',
      flex: 1,
      alignItems: 'center',
      alignSelf: 'stretch',
      minWidth: 0,
      outline: 0,
      WebkitUserSelect: 'none',
      userSelect: 'none',
    },
    value: {
      overflow: 'hidden',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
      '&:where([data-placeholder])': { color: 'fontMuted' },
    },
    indicator: [frameIcon, frameEnd],
    // A narrow select still shows its options whole.
    panel: [pickerParts.panel, { width: 'max-content', minWidth: 'var(--tinct-anchor-width)' }],
  },
  sizes: {
    small: [frameSizes.small, /* @__PURE__ */ panelText('smaller')],
    normal: frameSizes.normal,
    large: [frameSizes.large, /* @__PURE__ */ panelText('normal')],
  },
  defaults: { size: 'normal', color: 'neutral' },
})
