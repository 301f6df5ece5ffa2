import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { oneLine } from '../../shared/bare-control.js'
import { focusRing } from '../../shared/styles.js'
import { listItem } from '../panel.js'

const symbol: Style = { fontSize: '1rem' }

/** What stands beside the label is quieter than it, until the item is active. */
const quiet: Style = { color: 'fontMuted', ':where([data-active]) > &': { color: 'inherit' } }

export const menuItemRecipe = /* @__PURE__ */ defineRecipe({
  name: 'menuItem',
  base: [
    { '&:where([data-colored])': { color: 'scheme.main' } },
    listItem,
    {
      _expanded: { backgroundColor: 'scheme.highlight' },
      _active: {
        backgroundColor:
          'color-mix(in srgb, currentColor 8%, var(--tinct-colors-scheme-highlight))',
      },
      _focusVisible: { ...focusRing, outlineOffset: -2 },
      // A whole row that is faint would dim the focus ring too.
      _disabled: { opacity: 1 },
      '&:where([aria-disabled=true]) > *': { opacity: 'disabled' },
      '&:where([aria-disabled=true][data-active]:not(:focus-visible))': {
        backgroundColor: 'transparent',
      },
      '&:where([href])': { cursor: 'pointer' },
    },
  ],
  parts: {
    icon: [symbol, quiet, { ':where([data-colored]) > &': { color: 'inherit' } }],
    indicator: [symbol, { ':where([aria-checked=false]) > &': { visibility: 'hidden' } }],
    label: {
      flex: 1,
      minWidth: 0,
      // All labels line up once any item has a symbol before its own.
      ':where([role=menu]:has([data-part=icon], [data-part=indicator])) &:where(:first-child)': {
        marginInlineStart: 'calc(1rem + var(--tinct-spacing-smaller))',
      },
    },
    shortcut: [
      quiet,
      oneLine,
      {
        flex: 'none',
        maxWidth: '12em',
        paddingBlock: 0,
        paddingInline: 'normal 0',
        borderRadius: 0,
        backgroundColor: 'transparent',
        fontFamily: 'inherit',
        fontSize: 'tiny',
        letterSpacing: 'large',
        '@media (hover: none) and (pointer: coarse)': { display: 'none' },
      },
    ],
    chevron: [symbol, quiet, { marginInlineEnd: '-tiny', _rtl: { scale: '-1 1' } }],
  },
  defaults: { color: 'neutral' },
})
