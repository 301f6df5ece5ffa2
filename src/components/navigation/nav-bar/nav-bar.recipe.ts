import { defineRecipe } from '../../../styling/recipe.js'
import { bareControl, bareList, hoverWash, innerRing, oneLine } from '../../shared/bare-control.js'
import { foldingChevron, foldingPanel } from '../fold.js'
import { badgeSlot, labelAtStart } from '../item-content.js'
import { strip, underline } from '../strip.js'

const CURRENT = '&:where([aria-current]:not([aria-current=false]))'

export const navBarRecipe = /* @__PURE__ */ defineRecipe({
  name: 'navBar',
  base: { display: 'block', minWidth: 0, fontFamily: 'body' },
  parts: {
    list: [bareList, { display: 'flex', flexDirection: 'column', gap: '0.125rem' }],
    row: [bareList, strip, { gap: 'tiny' }],
    item: { flex: 'none', maxWidth: 'full' },
    link: [
      bareControl,
      innerRing,
      {
        position: 'relative',
        gap: '0.7em',
        width: 'full',
        minHeight: 'var(--tinct-nav-height)',
        paddingInline: 'small',
        borderRadius: 'small',
        color: 'fontMuted',
        fontWeight: 'medium',
        _hover: { color: 'font' },
      },
    ],
    icon: { fontSize: '1.2em' },
    label: [oneLine, labelAtStart],
    badgeSlot,
    group: { '&:where(:not(:first-child))': { marginTop: 'normal' } },
    groupLabel: {
      padding: 'tiny small',
      color: 'fontMuted',
      fontSize: 'tiny',
      fontWeight: 'medium',
      overflowWrap: 'anywhere',
    },
    chevron: foldingChevron,
    panel: foldingPanel,
    // Its line starts under the middle of the icon, and its texts under the label.
    branch: [
      bareList,
      {
        display: 'flex',
        flexDirection: 'column',
        gap: '0.125rem',
        marginTop: '0.125rem',
        marginInlineStart: 'calc(var(--tinct-spacing-small) + 0.6em)',
        paddingInlineStart: 'calc(1.3em - var(--tinct-spacing-small) - 1px)',
        borderInlineStart: '1px solid',
        borderInlineStartColor: 'border',
      },
    ],
  },
  sizes: {
    small: { '--tinct-nav-height': 'var(--tinct-sizes-control-small)', fontSize: 'smaller' },
    normal: {
      '--tinct-nav-height': 'calc(var(--tinct-sizes-control-normal) - 0.25rem)',
      '@media (pointer: coarse)': { '--tinct-nav-height': 'var(--tinct-sizes-control-normal)' },
      fontSize: 'small',
    },
    large: { '--tinct-nav-height': 'var(--tinct-sizes-control-large)', fontSize: 'normal' },
  },
  variants: {
    subtle: {
      parts: {
        link: [
          hoverWash,
          {
            [CURRENT]: {
              backgroundColor: 'scheme.highlight',
              color: 'scheme.highlightContrast',
              _forcedColors: { textDecorationLine: 'underline' },
            },
          },
        ],
      },
    },
    line: {
      parts: {
        row: { gap: 0, boxShadow: 'inset 0 -1px var(--tinct-colors-border)' },
        link: {
          minHeight: 'calc(var(--tinct-nav-height) + 0.25rem)',
          [CURRENT]: { color: 'font', _after: underline },
          ':where([data-orientation=vertical]) &::after': {
            insetBlock: 'tiny',
            insetInlineEnd: 'auto',
            borderBottomStyle: 'none',
            borderInlineStartStyle: 'solid',
            borderInlineStartWidth: 'large',
          },
        },
      },
    },
  },
  defaults: { variant: 'subtle', size: 'normal' },
})
