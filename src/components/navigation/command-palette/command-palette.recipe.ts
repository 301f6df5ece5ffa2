import { defineRecipe } from '../../../styling/recipe.js'
import { bareInput } from '../../forms/control-frame.js'
import { boldMatches, pickerParts } from '../../forms/picker/picker-styles.js'
import { dialogBase } from '../../overlays/dialog-frame.recipe.js'
import { listGroupLabel, listItem } from '../../overlays/panel.js'
import { oneLine } from '../../shared/bare-control.js'

export const commandPaletteRecipe = /* @__PURE__ */ defineRecipe({
  name: 'commandPalette',
  base: [
    dialogBase,
    {
      // It hangs from the top, so the field stays where it is while the list grows and shrinks.
      '--tinct-palette-top': { sm: 'var(--tinct-spacing-normal)', md: '14dvh' },
      '--tinct-enter-opacity': 0,
      '--tinct-enter-from': '0 -0.5rem',
      width: 'calc(100% - 2rem)',
      maxWidth: '38rem',
      height: 'fit-content',
      maxHeight: 'min(32rem, 100% - var(--tinct-palette-top) - 1rem)',
      margin: 'auto',
      marginTop: 'var(--tinct-palette-top)',
      overflow: 'hidden',
      borderRadius: 'large',
      fontSize: 'small',
    },
  ],
  parts: {
    search: {
      display: 'flex',
      flex: 'none',
      alignItems: 'center',
      gap: 'small',
      boxSizing: 'content-box',
      minHeight: 'control.large',
      paddingBlock: '0.125rem',
      paddingInline: 'normal smaller',
      borderBottom: '1px solid',
      borderBottomColor: 'border',
      fontSize: 'normal',
    },
    searchIcon: { color: 'fontMuted', fontSize: '1.1em' },
    input: [bareInput, { alignSelf: 'stretch' }],
    list: [
      pickerParts.list,
      { maxHeight: 'initial', padding: 'smaller', scrollPadding: 'smaller' },
    ],
    group: pickerParts.group,
    groupLabel: listGroupLabel,
    option: [
      listItem,
      {
        gap: 'small',
        minHeight: 'control.normal',
        borderRadius: 'small',
        ':where([data-part=groupLabel]) + &': { scrollMarginTop: 'huge' },
      },
    ],
    icon: { fontSize: '1.15em', opacity: 'larger' },
    texts: {
      display: 'flex',
      flex: 1,
      flexWrap: 'wrap',
      alignItems: 'baseline',
      columnGap: 'smaller',
      minWidth: 0,
    },
    label: boldMatches,
    description: [oneLine, { color: 'fontMuted', fontSize: 'smaller' }],
    note: [pickerParts.note, { justifyContent: 'center', padding: 'huge normal' }],
    footer: {
      display: { sm: 'none', md: 'flex' },
      flex: 'none',
      gap: 'normal',
      padding: 'smaller normal',
      borderTop: '1px solid',
      borderTopColor: 'border',
      color: 'fontMuted',
      fontSize: 'tiny',
    },
    keyHint: { display: 'flex', alignItems: 'center', gap: '0.375rem' },
    hint: { flex: 'none', padding: 'smaller normal', color: 'fontMuted', fontSize: 'tiny' },
  },
  defaults: { color: 'neutral' },
})
