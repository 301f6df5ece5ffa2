import { defineRecipe } from '../../../styling/recipe.js'
import { bareControl, bareList, hoverWash, mirrored, oneLine } from '../../shared/bare-control.js'

export const breadcrumbRecipe = /* @__PURE__ */ defineRecipe({
  name: 'breadcrumb',
  base: { display: 'block', minWidth: 0, color: 'fontMuted', fontFamily: 'body' },
  parts: {
    list: [bareList, { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '0 0.4em' }],
    item: { display: 'flex', alignItems: 'center', gap: '0.4em', minWidth: 0 },
    crumb: [
      bareControl,
      {
        gap: '0.4em',
        minWidth: 0,
        minHeight: 24,
        borderRadius: 'smaller',
        '&:where(span)': { cursor: 'auto' },
        '&:where(a, button)': { _hover: { color: 'font' } },
        '&:where([aria-current])': { color: 'font', fontWeight: 'medium' },
      },
    ],
    label: oneLine,
    icon: { fontSize: '1.1em' },
    more: [
      bareControl,
      hoverWash,
      { justifyContent: 'center', minWidth: 24, minHeight: 24, borderRadius: 'smaller' },
    ],
    separator: [mirrored, { color: 'borderStrong' }],
  },
  sizes: {
    small: { fontSize: 'smaller' },
    normal: { fontSize: 'small' },
    large: { fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
