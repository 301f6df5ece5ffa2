import { defineRecipe } from '../../../styling/recipe.js'

export const formControlRecipe = /* @__PURE__ */ defineRecipe({
  name: 'formControl',
  base: {
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: 0,
    color: 'font',
    fontFamily: 'body',
    lineHeight: 'small',
    overflowWrap: 'break-word',
  },
  parts: {
    label: {
      display: 'block',
      width: 'fit-content',
      maxWidth: 'full',
      marginBottom: '0.375rem',
      padding: 0,
      fontWeight: 'medium',
      _disabled: { color: 'fontMuted' },
    },
    requiredMark: { marginInlineStart: '0.2em', color: 'danger.main' },
    control: {},
    helperText: { marginTop: '0.375rem', color: 'fontMuted', fontSize: 'smaller' },
    messages: { fontSize: 'smaller' },
    message: { display: 'flex', gap: '0.375rem', marginTop: '0.375rem', color: 'scheme.main' },
    messageIcon: { fontSize: '1.1em', marginTop: '0.11em' },
  },
  sizes: {
    small: { fontSize: 'smaller' },
    normal: { fontSize: 'small' },
    large: {
      fontSize: 'normal',
      parts: { helperText: { fontSize: 'small' }, messages: { fontSize: 'small' } },
    },
  },
  defaults: { size: 'normal' },
})
