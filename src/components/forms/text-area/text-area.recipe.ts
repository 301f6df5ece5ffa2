import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareInput, frameBase, frameFocus, frameSizes } from '../control-frame.js'

/** The input and its mirror lie in one cell, and must break their lines alike. */
const text: readonly Style[] = [
  bareInput,
  {
    gridArea: '1 / 1',
    boxSizing: 'border-box',
    paddingBlock: 'var(--block-padding)',
    paddingInline: 'var(--inline-padding)',
    letterSpacing: 'inherit',
    wordSpacing: 'inherit',
    whiteSpace: 'pre-wrap',
    overflowWrap: 'break-word',
    scrollbarWidth: 'thin',
    scrollbarGutter: 'stable',
  },
]

/** One row is as high as an input of the size, and its text starts at the same place. */
function sized(size: keyof typeof frameSizes, inline: string): Style[] {
  const height = `var(--tinct-sizes-control-${size})`
  const padding: Style = {
    paddingInline: 0,
    '--inline-padding': inline,
    '--block-padding': `calc((${height} - 1lh) / 2 - var(--tinct-borderWidths-normal))`,
  }
  return [frameSizes[size], padding]
}

export const textAreaRecipe = /* @__PURE__ */ defineRecipe({
  name: 'textArea',
  base: [
    frameBase,
    {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr)',
      alignItems: 'stretch',
      lineHeight: 'normal',
      '&:where(:has(> textarea:focus))': frameFocus,
    },
  ],
  parts: {
    input: [text, { resize: 'none', borderRadius: 'inherit' }],
    mirror: [
      text,
      {
        minHeight: 'calc(var(--min-rows) * 1lh + 2 * var(--block-padding))',
        maxHeight: 'calc(var(--max-rows) * 1lh + 2 * var(--block-padding))',
        overflow: 'hidden',
        visibility: 'hidden',
        // The space keeps a last, empty line open.
        _after: { content: 'attr(data-text) " "' },
      },
    ],
  },
  sizes: {
    small: /* @__PURE__ */ sized('small', '0.625rem'),
    normal: /* @__PURE__ */ sized('normal', 'var(--tinct-spacing-small)'),
    large: /* @__PURE__ */ sized('large', 'var(--tinct-spacing-normal)'),
  },
  defaults: { size: 'normal' },
})
