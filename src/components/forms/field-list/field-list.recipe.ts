import { defineRecipe } from '../../../styling/recipe.js'
import { focusRing, visuallyHidden } from '../../shared/styles.js'

export const fieldListRecipe = /* @__PURE__ */ defineRecipe({
  name: 'fieldList',
  base: { position: 'relative' },
  parts: {
    rows: { display: 'flex', flexDirection: 'column', gap: 'smaller' },
    row: {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr) auto',
      columnGap: 'smaller',
      borderRadius: 'normal',
      _focusVisible: focusRing,
    },
    rowLabel: { alignSelf: 'center', color: 'fontMuted', fontWeight: 'medium' },
    fields: { display: 'flex', flexDirection: 'column', gap: 'normal', minWidth: 0 },
    actions: { display: 'flex', alignSelf: 'start', gridArea: '1 / 2' },
    empty: {
      padding: 'normal',
      borderStyle: 'dashed',
      borderWidth: 'normal',
      borderColor: 'borderStrong',
      borderRadius: 'normal',
      color: 'fontMuted',
      textAlign: 'center',
    },
    add: { alignSelf: 'start' },
  },
  variants: {
    card: {
      parts: {
        rows: { gap: 'small' },
        row: {
          rowGap: 'tiny',
          padding: 'normal',
          paddingTop: 'smaller',
          borderStyle: 'solid',
          borderWidth: 'normal',
          borderColor: 'border',
          backgroundColor: 'surface',
        },
        fields: { gridColumn: '1 / -1' },
        actions: { marginInlineEnd: '-smaller' },
      },
    },
    inline: { parts: { rowLabel: visuallyHidden, actions: { marginTop: 'tiny' } } },
  },
  defaults: { variant: 'card' },
})
