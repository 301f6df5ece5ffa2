import { defineRecipe } from '../../../styling/recipe.js'

export const kbdRecipe = /* @__PURE__ */ defineRecipe({
  name: 'kbd',
  base: {
    display: 'inline-flex',
    flex: 'none',
    maxWidth: 'full',
    padding: 0,
    borderRadius: 0,
    backgroundColor: 'transparent',
    color: 'inherit',
    fontFamily: 'body',
    fontSize: '0.86em',
    fontWeight: 'medium',
    whiteSpace: 'nowrap',
  },
  parts: {
    keys: { minWidth: 0, overflowX: 'clip', lineHeight: 'normal', textOverflow: 'ellipsis' },
    key: {
      display: 'inline-block',
      boxSizing: 'border-box',
      minWidth: '1.667em',
      padding: '0 0.4em',
      border: '1px solid',
      borderColor: 'border',
      borderRadius: 'smaller',
      backgroundColor: 'surfaceMuted',
      color: 'fontMuted',
      font: 'inherit',
      textAlign: 'center',
    },
  },
  sizes: {
    small: { fontSize: 'tiny' },
    normal: { fontSize: 'smaller' },
    large: { fontSize: 'normal' },
  },
})
