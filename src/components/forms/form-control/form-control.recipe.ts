import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { visuallyHidden } from '../../shared/styles.js'

const beside: Style = { gridColumn: '2' }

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
      float: 'none',
      width: 'fit-content',
      maxWidth: 'full',
      marginBottom: '0.375rem',
      padding: 0,
      fontSize: 'inherit',
      fontWeight: 'medium',
      _disabled: { color: 'fontMuted' },
    },
    requiredMark: { position: 'relative', marginInlineStart: '0.2em', color: 'danger.main' },
    requiredText: visuallyHidden,
    control: { minWidth: 0 },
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
  variants: {
    vertical: {},
    horizontal: {
      display: { md: 'grid' },
      gridTemplateColumns: 'var(--tinct-label-width, 10rem) minmax(0, 1fr)',
      columnGap: 'normal',
      alignItems: 'baseline',
      parts: {
        // A legend takes part in a grid only if it floats.
        label: { float: { md: 'inline-start' }, gridRow: '1 / span 3', marginBottom: { md: 0 } },
        control: beside,
        helperText: beside,
        messages: beside,
      },
    },
  },
  defaults: { size: 'normal', variant: 'vertical' },
})
