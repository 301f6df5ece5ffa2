import { flex, h, styled, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { scaleTable } from './scale-table.js'

/** Lengths on a rhythm of 4 pixels, in the theme of the toolbar. */
export default { title: 'Foundations/Space' } satisfies Meta

const block = styled('div', {
  width: '1.5rem',
  maxWidth: 'full',
  height: '1.5rem',
  borderRadius: 'tiny',
  backgroundColor: 'primary.main',
})

const track = styled('div', { borderRadius: 'tiny', backgroundColor: 'primary.highlight' })

/** `spacing` is for margins and paddings. A minus sign negates a token: `'-small'`. */
export const Spacing: Story = {
  render: () => scaleTable('spacing', (width) => block({ style: { width } })),
}

/** `positions` is for `inset`, `top` and their like. */
export const Positions: Story = {
  render: () =>
    scaleTable('positions', (insetInlineStart) =>
      track(
        { css: { width: '8rem' } },
        block({ style: { position: 'relative', insetInlineStart } }),
      ),
    ),
}

/** `gaps` is for the space between the children of a flex or a grid. */
export const Gaps: Story = {
  render: () => scaleTable('gaps', (gap) => flex({ style: { gap } }, block(), block(), block())),
}

/** `sizes` is for widths and heights. A bar that does not fit here is cut short. */
export const Sizes: Story = {
  render: () => scaleTable('sizes', (width) => block({ style: { width } })),
}

/** `breakpoints` are mobile-first. Resize the window to see which of them hold. */
export const Breakpoints: Story = {
  render: () =>
    scaleTable('breakpoints', (_, name) =>
      text(
        { size: 'small' },
        h.span(
          { css: { display: { sm: 'none', [name]: 'inline' }, color: 'success.main' } },
          'Holds at this width',
        ),
        h.span(
          { css: { display: { sm: 'inline', [name]: 'none' }, color: 'fontMuted' } },
          'Needs a wider window',
        ),
      ),
    ),
}
