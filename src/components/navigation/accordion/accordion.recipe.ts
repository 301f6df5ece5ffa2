import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, hoverWash, innerRing } from '../../shared/bare-control.js'
import { foldingChevron, foldingPanel } from '../fold.js'
import { badgeSlot, labelAtStart } from '../item-content.js'

const framed: Style = {
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'normal',
  backgroundColor: 'surface',
}

const divided: Style = {
  '&:where(:not(:first-child))': { borderTop: '1px solid', borderTopColor: 'border' },
}

const framedParts = {
  trigger: [hoverWash, innerRing, { paddingInline: 'normal' }],
  content: { paddingTop: 'tiny', paddingInline: 'normal' },
} as const

export const accordionRecipe = /* @__PURE__ */ defineRecipe({
  name: 'accordion',
  base: {
    display: 'flex',
    flexDirection: 'column',
    minWidth: 0,
    fontFamily: 'body',
    overflowWrap: 'break-word',
  },
  parts: {
    section: { minWidth: 0 },
    heading: { margin: 0, borderRadius: 'inherit', font: 'inherit' },
    trigger: [
      bareControl,
      {
        gap: 'small',
        width: 'full',
        paddingBlock: 'smaller',
        borderRadius: 'inherit',
        fontWeight: 'medium',
        lineHeight: 'small',
        overflowWrap: 'break-word',
        _expanded: { borderEndStartRadius: 0, borderEndEndRadius: 0 },
      },
    ],
    icon: { color: 'fontMuted', fontSize: '1.15em' },
    label: labelAtStart,
    badgeSlot,
    chevron: foldingChevron,
    panel: foldingPanel,
    content: { paddingBottom: 'normal', lineHeight: 'normal' },
  },
  sizes: {
    small: { fontSize: 'smaller', parts: { trigger: { minHeight: 'control.normal' } } },
    normal: { fontSize: 'small', parts: { trigger: { minHeight: 'control.large' } } },
    large: {
      fontSize: 'normal',
      parts: { trigger: { minHeight: 'control.large', paddingBlock: 'normal' } },
    },
  },
  variants: {
    line: {
      parts: {
        section: divided,
        trigger: { borderRadius: 'smaller', _hover: { color: 'scheme.main' } },
      },
    },
    outline: [
      framed,
      {
        parts: {
          ...framedParts,
          section: [
            divided,
            {
              _first: { borderStartStartRadius: 'inherit', borderStartEndRadius: 'inherit' },
              _last: { borderEndStartRadius: 'inherit', borderEndEndRadius: 'inherit' },
            },
          ],
        },
      },
    ],
    separated: { gap: 'smaller', parts: { ...framedParts, section: framed } },
  },
  defaults: { variant: 'line', size: 'normal' },
})
