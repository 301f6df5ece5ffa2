import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, bareList, hoverWash, mirrored } from '../../shared/bare-control.js'

const cell: Style = {
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  minWidth: 'var(--tinct-page-size)',
  minHeight: 'var(--tinct-page-size)',
}

const pressable: readonly (Style | readonly Style[])[] = [
  bareControl,
  hoverWash,
  cell,
  { paddingInline: '0.375rem', borderRadius: 'small', fontWeight: 'medium' },
]

export const paginationRecipe = /* @__PURE__ */ defineRecipe({
  name: 'pagination',
  base: {
    position: 'relative',
    display: 'block',
    fontFamily: 'body',
    fontVariantNumeric: 'tabular-nums',
  },
  parts: {
    list: [bareList, { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 'tiny' }],
    turn: pressable,
    icon: [mirrored, { fontSize: '1.15em' }],
    // A phone has no room for the numbers, and shows the summary in their place.
    slot: { display: { sm: 'none', md: 'block' } },
    summary: { display: { sm: 'block', md: 'none' }, paddingInline: 'smaller' },
    page: [
      pressable,
      {
        '&:where([aria-current])': {
          backgroundColor: 'scheme.main',
          color: 'scheme.mainContrast',
          _forcedColors: { border: '2px solid Highlight' },
        },
      },
    ],
    gap: [cell, { color: 'fontMuted' }],
  },
  sizes: {
    small: { '--tinct-page-size': 'var(--tinct-sizes-control-small)', fontSize: 'smaller' },
    normal: { '--tinct-page-size': 'var(--tinct-sizes-control-normal)', fontSize: 'small' },
    large: { '--tinct-page-size': 'var(--tinct-sizes-control-large)', fontSize: 'normal' },
  },
  variants: {
    numbers: {},
    compact: { parts: { slot: { display: 'none' }, summary: { display: 'block' } } },
  },
  defaults: { variant: 'numbers', size: 'normal' },
})
