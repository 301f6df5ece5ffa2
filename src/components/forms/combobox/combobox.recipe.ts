import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import {
  bareInput,
  frameAffix,
  frameBase,
  frameButton,
  frameEnd,
  frameFocus,
  frameIcon,
  frameSizes,
} from '../control-frame.js'
import { boldMatches, panelText, pickerParts } from '../picker/picker-styles.js'
import { tagParts } from '../removable-tag.js'

/** Tags lie as far from the frame's side as from its top. */
function tagInset(inset: `${number}px`): Style & { parts: { entry: Style } } {
  return {
    '&:where(:has(> :first-child [data-part=tag]))': { paddingInlineStart: inset },
    parts: { entry: { '&:where(:has([data-part=tag]))': { paddingBlock: inset } } },
  }
}

export const comboboxRecipe = /* @__PURE__ */ defineRecipe({
  name: 'combobox',
  base: [
    { position: 'relative', cursor: 'text' },
    frameBase,
    { '&:where(:has(input:focus))': frameFocus },
  ],
  parts: {
    ...pickerParts,
    ...tagParts,
    prefix: frameAffix,
    entry: {
      display: 'flex',
      flex: 1,
      flexWrap: 'wrap',
      alignItems: 'center',
      alignSelf: 'stretch',
      gap: 'tiny',
      minWidth: 0,
    },
    tagList: { display: 'contents' },
    input: [
      bareInput,
      {
        // An empty input takes no row of its own after the tags.
        flexBasis: '1em',
        minHeight: '24px',
        textOverflow: 'ellipsis',
        '&:where([data-filled])': { flexBasis: '4em' },
        ':where([data-part=tagList]:has(*)) + &': { width: 0, paddingInline: 'tiny' },
      },
    ],
    busy: frameIcon,
    toggle: [frameButton, frameEnd],
    optionText: [pickerParts.optionText, boldMatches],
    createIcon: { color: 'fontMuted', fontSize: '1.15em' },
    hint: {
      flex: 'none',
      paddingBlock: 'smaller',
      paddingInline: 'small',
      borderTopStyle: 'solid',
      borderTopWidth: 'normal',
      borderTopColor: 'border',
      color: 'fontMuted',
      fontSize: 'tiny',
      lineHeight: 'small',
    },
  },
  sizes: {
    small: [
      frameSizes.small,
      /* @__PURE__ */ tagInset('2px'),
      /* @__PURE__ */ panelText('smaller'),
    ],
    normal: [frameSizes.normal, /* @__PURE__ */ tagInset('5px')],
    large: [frameSizes.large, /* @__PURE__ */ tagInset('7px'), /* @__PURE__ */ panelText('normal')],
  },
  defaults: { size: 'normal', color: 'neutral' },
})
