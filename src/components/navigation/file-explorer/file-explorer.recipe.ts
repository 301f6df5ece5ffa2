import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, oneLine } from '../../shared/bare-control.js'
import { textInBar } from '../../shared/loose-text.js'

const line: Style = { borderStyle: 'solid', borderWidth: 0, borderColor: 'border' }

export const fileExplorerRecipe = /* @__PURE__ */ defineRecipe({
  name: 'fileExplorer',
  base: [
    line,
    {
      position: 'relative',
      display: 'flex',
      flexDirection: 'column',
      boxSizing: 'border-box',
      width: 'full',
      height: '30rem',
      overflow: 'hidden',
      borderWidth: 'normal',
      borderRadius: 'normal',
      backgroundColor: 'surface',
      color: 'font',
      fontFamily: 'body',
    },
  ],
  parts: {
    header: [
      line,
      textInBar,
      {
        display: 'flex',
        alignItems: 'center',
        gap: 'smaller',
        padding: 'smaller',
        borderBottomWidth: 'normal',
      },
    ],
    path: { flex: 1 },
    panes: { display: 'flex', flex: 1, minHeight: 0 },
    folders: [
      line,
      {
        flex: 'none',
        width: 'clamp(12rem, 28%, 18rem)',
        padding: 'smaller',
        borderInlineEndWidth: 'normal',
      },
    ],
    table: { flex: 1, borderWidth: 0, borderRadius: 'none' },
    entry: [
      bareControl,
      {
        gap: 'smaller',
        maxWidth: 'full',
        minHeight: 24,
        borderRadius: 'smaller',
        textUnderlineOffset: '0.2em',
        '&:where(span)': { cursor: 'inherit' },
        '&:where(button)': { _hover: { textDecoration: 'underline' } },
      },
    ],
    entryIcon: {
      color: 'fontMuted',
      fontSize: '1.15em',
      '&:where([data-kind=folder])': { color: 'scheme.main' },
      _forcedColors: { color: 'inherit' },
    },
    entryName: oneLine,
  },
  sizes: { small: {}, normal: {}, large: {} },
  defaults: { size: 'normal' },
})
