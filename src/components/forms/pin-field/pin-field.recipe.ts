import { defineRecipe } from '../../../styling/recipe.js'
import { frameBase, frameFocus } from '../control-frame.js'

export const pinFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'pinField',
  base: {
    position: 'relative',
    width: 'fit-content',
    maxWidth: 'full',
    color: 'font',
    fontFamily: 'body',
  },
  parts: {
    // The cells get narrower where there is too little room.
    cells: {
      display: 'grid',
      gridAutoFlow: 'column',
      gridAutoColumns: 'minmax(0, var(--cell))',
      gap: 'min(0.5rem, 1.6vw)',
      '& > *': { lineHeight: 0 },
    },
    cell: [
      frameBase,
      {
        display: 'inline-flex',
        justifyContent: 'center',
        position: 'relative',
        height: 'var(--cell)',
        verticalAlign: 'top',
        color: 'inherit',
        fontWeight: 'medium',
        fontVariantNumeric: 'tabular-nums',
        '@media (hover: hover)': {
          ':where([data-part=pinField]:hover) &:where(:not([data-severity], [data-disabled]))': {
            borderColor: 'fontMuted',
          },
        },
        '&:where([data-active])': frameFocus,
        _selected: {
          backgroundColor: 'primary.highlight',
          color: 'primary.highlightContrast',
          _forcedColors: { textDecorationLine: 'underline' },
        },
        '&:where([data-caret])::after': {
          content: '""',
          position: 'absolute',
          height: '1.15em',
          borderLeftStyle: 'solid',
          borderLeftWidth: 'normal',
        },
        '&:where([data-caret][data-filled])::after': { left: '18%' },
      },
    ],
    // It lies over the cells, unseen but not transparent: iOS offers Paste only in what it draws.
    input: {
      position: 'absolute',
      inset: 0,
      boxSizing: 'border-box',
      width: 'full',
      height: 'full',
      margin: 0,
      padding: 0,
      border: 0,
      outline: 0,
      backgroundColor: 'transparent',
      color: 'transparent',
      caretColor: 'transparent',
      fontFamily: 'inherit',
      // Phones zoom in on a focused field whose text is under 16px.
      fontSize: '16px',
      forcedColorAdjust: 'none',
      '&::selection': { backgroundColor: 'transparent', color: 'transparent' },
      '&:where(:autofill)': { backgroundClip: 'text', WebkitTextFillColor: 'transparent' },
      '&::-ms-reveal': { display: 'none' },
      _disabled: { cursor: 'not-allowed' },
    },
  },
  sizes: {
    small: {
      '--cell': 'var(--tinct-sizes-control-small)',
      fontSize: 'small',
      parts: { cell: { borderRadius: 'small' } },
    },
    normal: { '--cell': 'var(--tinct-sizes-control-normal)', fontSize: 'large' },
    large: { '--cell': 'var(--tinct-sizes-control-large)', fontSize: 'larger' },
  },
  defaults: { size: 'normal' },
})
