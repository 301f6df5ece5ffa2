import { defineRecipe } from '../../../styling/recipe.js'
import { innerRing } from '../../shared/bare-control.js'
import { focusRing } from '../../shared/styles.js'

export const codeBlockRecipe = /* @__PURE__ */ defineRecipe({
  name: 'codeBlock',
  base: {
    display: 'flex',
    boxSizing: 'border-box',
    minWidth: 0,
    borderStyle: 'solid',
    borderWidth: 'normal',
    borderColor: 'border',
    borderRadius: 'normal',
    backgroundColor: 'surfaceMuted',
    color: 'font',
    fontFamily: 'mono',
    fontSize: 'smaller',
    lineHeight: 'large',
  },
  parts: {
    lines: [
      {
        flex: 1,
        // Long lines scroll, and ask for no room.
        contain: 'inline-size',
        margin: 0,
        padding: 'small normal',
        overflow: 'auto',
        borderRadius: 'inherit',
        font: 'inherit',
        tabSize: 2,
        scrollbarWidth: 'thin',
        _focusVisible: focusRing,
        '& > :where(code)': { font: 'inherit' },
        '&:where([data-wrap])': { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
      },
      innerRing,
    ],
    copyButton: { alignSelf: 'flex-start', margin: '0.375rem' },
  },
})
