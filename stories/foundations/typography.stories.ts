import { text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { scaleTable } from './scale-table.js'

/** The scales of text, in the theme of the toolbar. */
export default { title: 'Foundations/Typography' } satisfies Meta

const line = 'Quiet, exact and current'
const paragraph =
  'Long lines need more room between them than short ones, and headings need the least of all.'

export const FontSizes: Story = {
  render: () =>
    scaleTable('fontSizes', (fontSize) =>
      text({ lines: 1, css: { lineHeight: 'small' }, style: { fontSize } }, line),
    ),
}

/** The system's own fonts, so there is nothing to download. */
export const Fonts: Story = {
  render: () =>
    scaleTable('fonts', (fontFamily) => text({ size: 'large', style: { fontFamily } }, line)),
}

export const FontWeights: Story = {
  render: () =>
    scaleTable('fontWeights', (fontWeight) => text({ size: 'large', style: { fontWeight } }, line)),
}

export const LineHeights: Story = {
  render: () =>
    scaleTable('lineHeights', (lineHeight) =>
      text({ size: 'small', css: { maxWidth: 'small' }, style: { lineHeight } }, paragraph),
    ),
}

export const LetterSpacings: Story = {
  render: () =>
    scaleTable('letterSpacings', (letterSpacing) => text({ style: { letterSpacing } }, line)),
}
