import { defineRecipe } from '../../../styling/recipe.js'

export const tableToolbarRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tableToolbar',
  base: {
    display: 'flex',
    flex: 'none',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: 'smaller small',
    padding: 'smaller',
    borderBottomStyle: 'solid',
    borderBottomWidth: 'normal',
    borderBottomColor: 'border',
  },
  parts: {
    search: { flex: '1 1 12rem', width: 'auto', maxWidth: { sm: 'full', md: 'smaller' } },
    count: {
      flex: '1 0 auto',
      paddingInlineStart: 'tiny',
      color: 'fontMuted',
      fontSize: 'smaller',
    },
    failure: { color: 'danger.main', fontSize: 'smaller' },
    actions: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      gap: 'tiny',
      minWidth: 0,
      marginInlineStart: 'auto',
    },
  },
})

export const tableFilterRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tableFilter',
  base: { display: 'grid', gap: 'small', width: '15rem', maxWidth: 'full' },
  parts: {
    range: { display: 'grid', gap: 'small' },
    clear: { justifySelf: 'end' },
  },
})
