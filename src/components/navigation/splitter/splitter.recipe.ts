import { defineRecipe } from '../../../styling/recipe.js'
import { innerRing } from '../../shared/bare-control.js'
import { colorMotion, focusRing } from '../../shared/styles.js'

export const splitterRecipe = /* @__PURE__ */ defineRecipe({
  name: 'splitter',
  base: {
    display: 'flex',
    boxSizing: 'border-box',
    minWidth: 0,
    minHeight: 0,
    '&:where([data-orientation=vertical])': { flexDirection: 'column' },
  },
  parts: {
    pane: [
      {
        flex: '1 1 0px',
        minWidth: 0,
        minHeight: 0,
        overflow: 'auto',
        overflowWrap: 'break-word',
        _focusVisible: focusRing,
        '&:where([data-collapsed])': { visibility: 'hidden' },
      },
      innerRing,
    ],
    handle: [
      colorMotion,
      {
        position: 'relative',
        zIndex: 'raised',
        flex: '0 0 1px',
        outline: 0,
        backgroundColor: 'border',
        cursor: 'col-resize',
        touchAction: 'none',
        WebkitUserSelect: 'none',
        userSelect: 'none',
        _forcedColors: { backgroundColor: 'CanvasText' },
        // The line is thin, but what takes the pointer is not.
        _before: { content: '""', position: 'absolute', inset: '0 -6px' },
        '@media (pointer: coarse)': { _before: { inset: '0 -12px' } },
        '&:where([aria-orientation=horizontal])': {
          cursor: 'row-resize',
          _before: { inset: '-6px 0' },
          '@media (pointer: coarse)': { _before: { inset: '-12px 0' } },
        },
        _hover: { backgroundColor: 'scheme.main' },
        '&:where([data-dragging], :focus-visible)': { backgroundColor: 'scheme.main' },
        _disabled: { cursor: 'default' },
      },
    ],
    grip: {
      position: 'absolute',
      inset: 'calc(50% - 1rem) -3px',
      border: '1px solid',
      borderColor: 'borderStrong',
      borderRadius: 'full',
      backgroundColor: 'surface',
      ':where([aria-orientation=horizontal]) > &': { inset: '-3px calc(50% - 1rem)' },
      ':where(:hover, [data-dragging], :focus-visible) > &': { borderColor: 'scheme.main' },
      ':where(:focus-visible) > &': focusRing,
      ':where([aria-disabled]) > &': { display: 'none' },
    },
  },
})
