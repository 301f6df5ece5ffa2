import { type Child, currentTheme, flex, grid, h, render, stack, text, type Token } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'
import { contrast } from './contrast.js'
import { caption, tokensOf } from './scale-table.js'

/**
 * The `colors` of the theme in the toolbar, with their contrast ratios. Text needs 4.5:1, and the
 * edge of a control 3:1.
 */
export default { title: 'Foundations/Colours' } satisfies Meta

type Color = Token<'colors'>

/** A token's value in the live theme. One token can point to another. */
function valueOf(name: string): string {
  const value = new Map(tokensOf(currentTheme.current.colors)).get(name) ?? ''
  const target = /^var\(--tinct-colors-(.+)\)$/.exec(value)?.[1]
  return target ? valueOf(target.replaceAll('-', '.')) : value
}

function ratio(color: Color, ground: Color) {
  return () => contrast(valueOf(color), valueOf(ground))
}

function swatch(color: Color, note?: Child, ...content: Child[]) {
  return h.div(
    flex(
      {
        align: 'center',
        justify: 'space-between',
        css: {
          height: '3.5rem',
          marginBottom: 'smaller',
          paddingInline: 'normal',
          borderRadius: 'normal',
          backgroundColor: color,
          boxShadow: 'inset 0 0 0 1px #8888882e',
        },
      },
      content,
    ),
    text({ size: 'small', css: { fontWeight: 'medium' } }, color),
    text(
      { css: caption },
      h.bdi(() => valueOf(color)),
      note && [' · ', note],
    ),
  )
}

function pair(ground: Color, color: Color) {
  return swatch(
    ground,
    undefined,
    text({ variant: 'strong', css: { color } }, 'Aa'),
    text({ css: [caption, { color }] }, ratio(color, ground)),
  )
}

/** A component's `color` prop names a scheme. Each fill is shown with its `…Contrast` on it. */
export const Schemes: Story = {
  render: () =>
    grid(
      { minColumnWidth: '9rem', gap: 'larger normal' },
      schemes.map((name) =>
        stack(
          { gap: 'small' },
          pair(`${name}.main`, `${name}.mainContrast`),
          pair(`${name}.highlight`, `${name}.highlightContrast`),
        ),
      ),
    ),
}

/** The surfaces, each with `font` on it, and the veil behind a modal. */
export const Surfaces: Story = {
  render: () =>
    grid(
      { minColumnWidth: '9rem', gap: 'larger normal' },
      pair('background', 'font'),
      pair('surface', 'font'),
      pair('surfaceRaised', 'font'),
      pair('surfaceMuted', 'font'),
      swatch('backdrop'),
    ),
}

/** Each ratio is that against `background`. */
export const TextAndLines: Story = {
  render: () =>
    grid(
      { minColumnWidth: '9rem', gap: 'larger normal' },
      (['font', 'fontMuted', 'borderStrong', 'border', 'focus'] as const).map((color) =>
        swatch(color, ratio(color, 'background')),
      ),
    ),
}

/** The ramp runs from light to dark in every theme. Each ratio is that against `background`. */
export const Greys: Story = {
  render: () =>
    grid(
      { columns: { sm: 2, md: 5 }, gap: 'larger normal' },
      render(currentTheme, ({ colors }) =>
        tokensOf(colors.grey, 'grey.')
          .map(([name]) => name as Color)
          .map((color) => swatch(color, ratio(color, 'background'))),
      ),
    ),
}
