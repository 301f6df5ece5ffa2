import { defineRecipe } from '../../../styling/recipe.js'

export const emptyStateRecipe = /* @__PURE__ */ defineRecipe({
  name: 'emptyState',
  base: {
    display: 'flex',
    flexDirection: 'column',
    alignItems: 'center',
    justifyContent: 'center',
    gap: 'tiny',
    boxSizing: 'border-box',
    fontFamily: 'body',
    textAlign: 'center',
  },
  parts: {
    picture: {
      display: 'flex',
      marginBottom: 'small',
      padding: '0.55em',
      borderRadius: 'large',
      backgroundColor: 'scheme.highlight',
      color: 'scheme.highlightContrast',
    },
    title: { maxWidth: 'full' },
    description: { maxWidth: 'min(100%, 28em)', color: 'fontMuted', overflowWrap: 'break-word' },
    actions: {
      display: 'flex',
      flexWrap: 'wrap',
      justifyContent: 'center',
      gap: 'smaller',
      maxWidth: 'full',
      marginTop: 'normal',
    },
  },
  sizes: {
    small: {
      padding: 'larger normal',
      fontSize: 'smaller',
      parts: { picture: { fontSize: 'large' }, title: { fontSize: 'small' } },
    },
    normal: {
      padding: 'giant normal',
      fontSize: 'small',
      parts: { picture: { fontSize: 'larger' }, title: { fontSize: 'normal' } },
    },
    large: {
      padding: 'full normal',
      fontSize: 'normal',
      parts: { picture: { fontSize: 'huge' }, title: { fontSize: 'larger' } },
    },
  },
  variants: {
    plain: {},
    outline: { border: '1px dashed', borderColor: 'borderStrong', borderRadius: 'large' },
  },
  defaults: { variant: 'plain', size: 'normal', color: 'neutral' },
})
