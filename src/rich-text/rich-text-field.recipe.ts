import { frameBase, frameFocus } from '../components/forms/control-frame.js'
import { bareControl, hoverWash, innerRing } from '../components/shared/bare-control.js'
import { defineRecipe } from '../styling/recipe.js'
import type { Style } from '../theme/style.js'
import { prose } from './prose.js'

function sized(tool: string, padding: string, fontSize: Style['fontSize']): Style {
  return { '--tinct-tool-size': tool, '--tinct-text-padding': padding, fontSize }
}

export const richTextFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'richTextField',
  base: [
    frameBase,
    {
      position: 'relative',
      flexDirection: 'column',
      alignItems: 'stretch',
      gap: 0,
      '&:where(:has(> [role=textbox]:focus))': frameFocus,
    },
  ],
  parts: {
    toolbar: {
      display: 'flex',
      flexWrap: 'wrap',
      gap: '0.125rem',
      padding: 'tiny',
      borderBottomStyle: 'solid',
      borderBottomWidth: 'normal',
      borderBottomColor: 'border',
    },
    // A group may break, or a phone would need a third row.
    toolGroup: { display: 'contents', '& > :where(:last-of-type)': { marginInlineEnd: 'smaller' } },
    tool: [
      bareControl,
      hoverWash,
      innerRing,
      {
        justifyContent: 'center',
        width: 'var(--tinct-tool-size)',
        height: 'var(--tinct-tool-size)',
        borderRadius: 'small',
        color: 'fontMuted',
        _hover: { color: 'font' },
        _disabled: { _forcedColors: { color: 'GrayText' } },
        '&:where([data-active])': {
          backgroundColor: 'scheme.highlight',
          color: 'scheme.highlightContrast',
          _forcedColors: {
            forcedColorAdjust: 'none',
            backgroundColor: 'Highlight',
            color: 'HighlightText',
            outlineColor: 'HighlightText',
          },
        },
      },
    ],
    toolIcon: { fontSize: '1.15em', '&:where([data-mirrored])': { _rtl: { scale: '-1 1' } } },
    input: [
      prose,
      {
        position: 'relative',
        flex: '1 1 auto',
        boxSizing: 'content-box',
        minHeight: 'calc(var(--tinct-min-rows) * 1lh)',
        maxHeight: 'calc(var(--tinct-max-rows) * 1lh)',
        padding: 'var(--tinct-text-padding)',
        overflowY: 'auto',
        outline: 0,
        scrollbarWidth: 'thin',
        // ProseMirror needs these to place the caret.
        whiteSpace: 'break-spaces',
        fontVariantLigatures: 'none',
        '& :where(li)': { position: 'relative' },
        '& :where(.ProseMirror-selectednode)': { outlineStyle: 'solid', outlineColor: 'focus' },
        '&:where([data-empty])': {
          _before: {
            content: 'attr(aria-placeholder) / ""',
            position: 'absolute',
            color: 'fontMuted',
            pointerEvents: 'none',
          },
        },
        // Phones zoom in on a focused field whose text is under 16px.
        '@media (pointer: coarse)': { fontSize: 'max(1em, 16px)' },
      },
    ],
    linkForm: { display: 'grid', gap: 'small', width: '18rem', maxWidth: 'full' },
    linkActions: { display: 'flex', justifyContent: 'flex-end', gap: 'smaller' },
  },
  sizes: {
    small: /* @__PURE__ */ sized('1.75rem', '0.625rem', 'smaller'),
    normal: /* @__PURE__ */ sized('2rem', 'var(--tinct-spacing-small)', 'small'),
    large: /* @__PURE__ */ sized('2.5rem', 'var(--tinct-spacing-normal)', 'normal'),
  },
  defaults: { size: 'normal' },
})
